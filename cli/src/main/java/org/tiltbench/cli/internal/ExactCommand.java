package org.tiltbench.cli.internal;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Question;
import org.tiltbench.validation.internal.catalogue.ExactAnswers;
import org.tiltbench.validation.internal.catalogue.Problem;
import org.tiltbench.validation.internal.results.Quantity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "exact", description = "Print an exact answer, with a bound on its error.")
final class ExactCommand implements Callable<Integer> {
  private static final double WIDE = 1e-6;

  @Mixin private Inquiry inquiry;

  @Option(
      names = "--affinity",
      description = "The A of the symmetry psi(lambda) = psi(-A - lambda).")
  private boolean affinity;

  @Option(
      names = "--transport",
      description = "The diffusion coefficient or the mean free path of a chaotic system.")
  private boolean transport;

  @Mixin private Output output;

  @Override
  public Integer call() {
    Problem problem = inquiry.problem();
    if (Collections.frequency(List.of(inquiry.asks(), affinity, transport), true) > 1) {
      throw new BadInputException(
          "--affinity and --transport each go with no other quantity and no --time");
    }
    if (transport) {
      output.print(Table.of(List.of(ExactAnswers.transport(problem.exact()))));
    } else if (affinity) {
      double value =
          problem
              .exact()
              .affinity()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          problem.choice().label() + " has no Gallavotti-Cohen symmetry"));
      output.print(new Table(List.of("affinity"), List.of(List.of(value))));
    } else {
      Question question = inquiry.question(problem, output);
      Quantity quantity = Quantity.of(question);
      print(
          quantity.atColumn(),
          quantity.valueColumn(),
          question instanceof Question.RateFunction rate && !inquiry.timed() && problem.hasLimit()
              ? ExactAnswers.rateFunction(problem.exact(), rate.currents())
              : ExactAnswers.to(problem.exact(), question));
    }
    return ExitCode.FINE;
  }

  private void print(String at, String value, List<ExactAnswers.Point> points) {
    output.print(
        new Table(
            List.of(at, value, "error_bound"),
            points.stream().map(p -> List.<Object>of(p.at(), p.value(), p.error())).toList()));
    long uncertain =
        points.stream()
            .filter(p -> !(p.error() <= WIDE * Math.max(WIDE, Math.abs(p.value()))))
            .count();
    if (uncertain > 0) {
      output.say(
          "Fewer than six digits are certified in "
              + uncertain
              + " of "
              + points.size()
              + " rows: read error_bound");
    }
  }
}
