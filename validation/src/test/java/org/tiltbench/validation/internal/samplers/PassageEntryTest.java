package org.tiltbench.validation.internal.samplers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.reaching.internal.Passage;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.tables.ModelFiles;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.internal.questions.Query;
import org.tiltbench.validation.internal.questions.ReachQuery;

/**
 * Replicas of each sampler of events against the exact chance. -Dreplicas=200 gives the manual's
 * figures.
 */
class PassageEntryTest {
  private static final int REPLICAS = Integer.getInteger("replicas", 12);

  private static final String REPAIRS =
      """
      ctmc
      module one a : [0..4]; [] a < 4 -> 0.02 * (4 - a) : (a'=a+1); [fixA] a > 0 -> (a'=a-1); endmodule
      module two = one [a = b, fixA = fixB] endmodule
      module crew [fixA] a >= b -> 1 : true; [fixB] b > a -> 0.6 : true; endmodule
      """;

  static Stream<String> problems() {
    ModelFiles.supply("repairs.prism", REPAIRS);
    ModelFiles.supply(
        "ladder.csv",
        "from,to,rate\nb,a,3\nb,c,1\nc,b,4\nc,d,0.5\nd,b,2\nd,e,0.1\nd,trap,0.3\ntrap,cell,1\ncell,trap,1\n");
    return Stream.of(
        "repairs.prism reach=a+b>=6 time=20",
        "../examples/retries.pm patience=12 reach=tries=patience time=30",
        "../examples/east.lattice sites=8 reach=count(1)=7 avoid=count(1)=0",
        "../examples/production.prism reach=x<=22 time=40",
        "ladder.csv start=b reach=e avoid=a",
        "../examples/contact.lattice sites=9 reach=count(ill)=0 time=1");
  }

  static Stream<Arguments> pairs() {
    return problems()
        .filter(problem -> problem.contains(System.getProperty("only", "")))
        .flatMap(
            problem ->
                Stream.of("splitting", "cross-entropy")
                    .map(
                        name ->
                            Arguments.of(
                                problem, problem.contains("contact") ? name + " cells=60" : name)));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  @Tag("slow")
  void theMeanIsExactAndTheErrorBarsCover(String label, String sampler) {
    Problem problem = Catalogue.problem(Choice.parse(label));
    Query event = new ReachQuery(problem.time());
    double exact = event.exact(problem.exact()).get(0).value();
    Driver driver = Catalogue.driver(problem, Choice.parse(sampler));
    List<Estimate> replicas =
        IntStream.range(0, REPLICAS)
            .mapToObj(
                i ->
                    driver
                        .estimate(
                            event.question(),
                            new Run(new Seed(1).child(label).child(i), 3e6, Workers.of(1)))
                        .get(0))
            .toList();
    Mean ratio =
        Mean.of(replicas.stream().mapToDouble(one -> Math.exp(one.value() - exact)).toArray());
    List<Estimate> reliable = replicas.stream().filter(Estimate::reliable).toList();
    long covering =
        reliable.stream()
            .filter(one -> Math.abs(one.value() - exact) <= 1.96 * one.stderr())
            .count();
    System.out.printf(
        "%s / %s: P = %.2g, mean over exact %.4f +- %.4f; %d of %d reliable ones cover%n",
        label, sampler, Math.exp(exact), ratio.value(), ratio.stderr(), covering, reliable.size());
    double claimed =
        replicas.stream().mapToDouble(Estimate::stderr).min().orElseThrow() / Math.sqrt(REPLICAS);
    assertEquals(1, ratio.value(), 5 * Math.max(claimed, ratio.stderr()));
    assertTrue(ratio.stderr() < 0.15);
    assertTrue(covering >= 0.95 * reliable.size() - 4 * Math.sqrt(0.05 * reliable.size()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct", "splitting cells=2", "cross-entropy"})
  void anEventThatIsNeverSeenGetsABound(String sampler) {
    Problem problem =
        Catalogue.problem(Choice.parse("../examples/retries.pm reach=tries>patience"));
    Estimate estimate =
        Catalogue.driver(problem, Choice.parse(sampler))
            .estimate(
                new ReachQuery(problem.time()).question(), new Run(new Seed(1), 1e7, Workers.of(1)))
            .get(0);
    double bound = estimate.diagnostics().values().get(Passage.UPPER_BOUND);
    assertTrue(!estimate.reliable() && bound < -3 && Double.isFinite(bound), estimate.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct", "splitting", "cross-entropy"})
  void threadsChangeNothing(String sampler) {
    Problem problem = Catalogue.problem(Choice.parse("tandem-queue n=4"));
    Driver driver = Catalogue.driver(problem, Choice.parse(sampler));
    Question event = new ReachQuery(problem.time()).question();
    try (Workers two = Workers.of(2)) {
      assertEquals(
          driver.estimate(event, new Run(new Seed(1), 1e6, Workers.of(1))).get(0).value(),
          driver.estimate(event, new Run(new Seed(1), 1e6, two)).get(0).value());
    }
  }
}
