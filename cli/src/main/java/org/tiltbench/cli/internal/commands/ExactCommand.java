package org.tiltbench.cli.internal.commands;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tiltbench.cli.internal.options.Inquiry;
import org.tiltbench.cli.internal.output.ExitCode;
import org.tiltbench.cli.internal.output.Output;
import org.tiltbench.reference.internal.core.ExactSolution.Transport;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.tables.ListedStates;
import org.tiltbench.validation.internal.questions.ExactList;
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

  @Option(names = "--stationary", description = "The stationary law of a rate table.")
  private boolean stationary;

  @Option(
      names = "--doob",
      paramLabel = "LAMBDA",
      description = "The Doob transform of a rate table at this tilt, as a rate table.")
  private @Nullable String doob;

  @Mixin private Output output;

  @Override
  public Integer call() {
    Problem problem = inquiry.problem();
    if (Collections.frequency(
            List.of(inquiry.asks(), affinity, transport, stationary, doob != null), true)
        > 1) {
      throw new BadInputException(
          "--affinity, --transport, --stationary and --doob each go with no other quantity and no --time");
    }
    if (transport) {
      output.print(transportOf(problem));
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
    } else if (stationary) {
      output.print(Table.of(statesOf(problem).stationaryLaw(problem.exact())));
    } else if (doob != null) {
      output.print(
          Table.of(
              statesOf(problem)
                  .doobTransform(problem.exact(), Typed.number("--doob", doob), this::cell)));
    } else {
      return answer(problem, Query.of(inquiry.question(problem, output)));
    }
    return ExitCode.FINE;
  }

  private static Table transportOf(Problem problem) {
    Map<String, Object> known =
        new TreeMap<>(
            problem.exact().offer(Transport.class).map(Transport::coefficients).orElse(Map.of()));
    if (known.isEmpty()) {
      throw new BadInputException(
          "--transport is known for box-map at a whole slope, and for lorentz-triangular");
    }
    return Table.of(List.of(known));
  }

  private static ListedStates statesOf(Problem problem) {
    return problem
        .trait(ListedStates.class)
        .orElseThrow(() -> new BadInputException("--stationary and --doob need a rate table"));
  }

  /** A row that began with # would be read back as a comment. */
  private String cell(String state) {
    return output.format == Format.JSON ? state : Table.oneLine(state).replaceFirst("^#", "'#");
  }

  private int answer(Problem problem, Query query) {
    ExactList list =
        query instanceof RateQuery && !inquiry.timed() && problem.hasLimit()
            ? ExactList.of(query.points(), part -> RateQuery.exactLimit(problem.exact(), part))
            : query.exactAtEach(problem.exact());
    String at = query.quantity().atColumn();
    output.print(
        new Table(
            List.of(at, query.quantity().valueColumn(), "error_bound"),
            list.points().stream().map(ExactCommand::row).toList()));
    qualify(
        at,
        list.points().stream().filter(point -> !Double.isNaN(point.value())).toList(),
        problem.exact().certified());
    list.remarks(at).forEach(remark -> output.say("There is " + remark));
    return list.refusals().isEmpty() ? ExitCode.FINE : ExitCode.UNDECIDED;
  }

  private static List<Object> row(ExactPoint point) {
    return Double.isNaN(point.value())
        ? List.of(point.at(), Table.BLANK, Table.BLANK)
        : List.of(point.at(), point.value(), point.error());
  }

  /** Says where the errors are wide, and where they are only estimates. */
  private void qualify(String at, List<ExactPoint> points, boolean certified) {
    List<Double> estimated =
        points.stream()
            .filter(point -> !certified || point.estimated())
            .map(ExactPoint::at)
            .toList();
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
    if (!estimated.isEmpty()) {
      output.say(
          (estimated.size() == points.size() ? "Here" : "At " + ExactList.named(at, estimated))
              + " error_bound is an estimate, and not a certified bound");
    }
  }
}
