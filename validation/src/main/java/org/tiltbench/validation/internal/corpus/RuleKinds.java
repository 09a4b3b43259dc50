package org.tiltbench.validation.internal.corpus;

import java.util.List;

/** Kinds of random files of rules, small enough to solve. No sampler was tuned on them. */
final class RuleKinds {
  static final List<Kind> ALL =
      List.of(
          Kind.ofText(
              "facilitated.lattice",
              """
          param c = {0.1,0.5}
          chain {5,9}
          states 0 1
          start 1 0 ...
          bulk 1 0 -> 1 1 rate c q 1
          bulk 0 1 -> 1 1 rate c q 1
          bulk 1 1 -> 1 0 rate 1 - c q 1
          bulk 1 1 -> 0 1 rate 1 - c q 1
          """),
          Kind.ofText(
              "two-species.lattice",
              """
          ring {6,8}
          states o a b
          start a b o
          bulk a o -> o a rate 1 q 1
          bulk o b -> b o rate {0.2,2.0} q -1
          bulk a b -> b a rate {0.2,2.0}
          bulk b a -> a b rate {0.05,1.0}
          """),
          Kind.ofText(
              "adsorption.lattice",
              """
          grid 3 {2,3}
          states free held
          start free
          bulk free free -> held held rate {0.05,2.0} q 1
          bulk held -> free rate {0.2,2.0}
          bulk held free -> free held rate {0.05,1.0}
          """),
          Kind.ofText(
              "voters.lattice",
              """
          ring {5,9}
          states no yes
          start no yes
          bulk no yes -> yes yes rate 1
          bulk no yes -> no no rate {0.7,1.4}
          bulk no -> yes rate {0.02,0.3}
          bulk yes -> no rate {0.02,0.3}
          dwell yes 0.2
          """),
          Kind.ofText(
              "motors.lattice",
              """
          chain {5,9}
          states 0 1
          start 0
          left 0 -> 1 rate {0.1,1.0}
          bulk 1 0 -> 0 1 rate 1
          bulk 1 -> 0 rate {0.01,0.2}
          right 1 -> 0 rate {0.1,1.0} q 1
          """),
          Kind.ofText(
              "bursts.prism",
              """
          ctmc
          module gene on : bool; [] !on -> {0.02,1.0} : (on' = true); [] on -> {0.2,2.0} : (on' = false); [make] on -> true; endmodule
          module copies n : [0..40]; [make] n < 40 -> {1.0,10.0} : (n' = n + 1); [] n > 0 -> n : (n' = n - 1); endmodule
          rewards [make] true : 1; endrewards
          """),
          Kind.ofText(
              "retrials.prism",
              """
          ctmc const int room = {5,25}; const double load = {0.3,0.9};
          module desk busy : bool; waiting : [0..room];
            [] !busy -> load : (busy' = true);
            [] busy & waiting < room -> load : (waiting' = waiting + 1);
            [retry] !busy & waiting > 0 -> {0.2,2.0} * waiting : (busy' = true) & (waiting' = waiting - 1);
            [] busy -> 1 : (busy' = false);
          endmodule
          rewards [retry] true : 1; endrewards
          """),
          Kind.ofText(
              "spares.prism",
              """
          ctmc const int units = {2,5};
          module left a : [0..units] init units; [] a > 0 -> {0.02,0.3} * a : (a' = a - 1); [fixA] a < units -> (a' = a + 1); endmodule
          module right = left [a = b, fixA = fixB] endmodule
          module crew [fixA] a <= b -> {0.5,2.0} : true; [fixB] b < a -> 1 : true; endmodule
          rewards true : (2 * units - a - b) / units; endrewards
          """),
          Kind.ofText(
              "dimers.prism",
              """
          ctmc const int most = {10,30};
          module cell x : [0..most]; d : [0..10];
            [] x < most -> {1.0,8.0} : (x' = x + 1);
            [] x > 0 -> 0.5 * x : (x' = x - 1);
            [join] x > 1 & d < 10 -> {0.01,0.2} * x * (x - 1) : (x' = x - 2) & (d' = d + 1);
            [part] d > 0 & x + 2 <= most -> d : (x' = x + 2) & (d' = d - 1);
            [] d > 0 -> {0.1,1.0} * d : (d' = d - 1);
          endmodule
          rewards [join] true : 1; [part] true : -1; endrewards
          """),
          Kind.ofText(
              "backoff.pm",
              """
          dtmc const int longest = {2,6}; const double eager = {0.2,0.8};
          module one a : [0..longest]; sends : bool;
            [tick] !sends -> eager / (1 + a) : (sends' = true) + 1 - eager / (1 + a) : true;
            [tick] sends -> (sends' = false) & (a' = answers ? min(a + 1, longest) : 0);
          endmodule
          module two = one [a = b, sends = answers, answers = sends] endmodule
          rewards [tick] sends & answers : 1; endrewards
          """));

  private RuleKinds() {}
}
