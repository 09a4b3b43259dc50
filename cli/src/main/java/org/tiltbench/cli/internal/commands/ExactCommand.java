package org.tiltbench.cli.internal.commands;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.tiltbench.cli.internal.options.Inquiry;
import org.tiltbench.cli.internal.output.ExitCode;
import org.tiltbench.cli.internal.output.Output;
import org.tiltbench.reference.internal.core.ExactSolution.Transport;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.ExactPoint;
import org.tiltbench.validation.internal.questions.Query;
import org.tiltbench.validation.internal.questions.RateQuery;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "exact", description = "Print an exact answer, with a bound on its error.")
public final class ExactCommand implements Callable<Integer> {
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
      Map<String, Object> known =
          new TreeMap<>(
              problem.exact().offer(Transport.class).map(Transport::coefficients).orElse(Map.of()));
      if (known.isEmpty()) {
        throw new BadInputException(
            "--transport is known for box-map at a whole slope, and for lorentz-triangular");
      }
      output.print(Table.of(List.of(known)));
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
      Query query = Query.of(inquiry.question(problem, output));
      Quantity quantity = query.quantity();
      print(
          quantity.atColumn(),
          quantity.valueColumn(),
          query instanceof RateQuery && !inquiry.timed() && problem.hasLimit()
              ? RateQuery.exactLimit(problem.exact(), query.points())
              : query.exact(problem.exact()));
      if (!problem.exact().certified()) {
        output.say("Here error_bound is an estimate, and not a certified bound");
      }
    }
    return ExitCode.FINE;
  }

  private void print(String at, String value, List<ExactPoint> points) {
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
