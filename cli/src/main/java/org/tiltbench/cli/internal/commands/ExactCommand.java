package org.tiltbench.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tiltbench.cli.internal.options.Inquiry;
import org.tiltbench.cli.internal.options.Sweep;
import org.tiltbench.cli.internal.output.EstimateTable;
import org.tiltbench.cli.internal.output.ExitCode;
import org.tiltbench.cli.internal.output.Output;
import org.tiltbench.reference.internal.core.ExactSolution.Transport;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.ExactResult;
import org.tiltbench.results.internal.stored.JsonFiles;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.results.internal.stored.ResultFolder;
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

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also store the answer in this folder, for report to plot.")
  private @Nullable Path out;

  @Mixin private Output output;

  @Override
  public Integer call() {
    Sweep sweep = inquiry.sweep();
    if (Collections.frequency(
            List.of(
                inquiry.asks() || inquiry.cumulants().isPresent(),
                affinity,
                transport,
                stationary,
                doob != null),
            true)
        > 1) {
      throw new BadInputException(
          "--affinity, --transport, --stationary and --doob each go with no other quantity and no --time");
    }
    if (inquiry.cumulants().isPresent() || affinity || transport || stationary || doob != null) {
      if (out != null) {
        throw new BadInputException(
            "--out stores a curve: --lambda, --distribution, --tail or --rate-function");
      }
      output.print(sweep.stacked(sweep.problems().stream().map(this::property).toList()));
      return ExitCode.FINE;
    }
    if (out == null) {
      return answer(sweep, Optional.empty());
    }
    try (ResultFolder.Claim claim = ResultFolder.create(out).claim()) {
      return answer(sweep, Optional.of(claim.folder()));
    }
  }

  private Table cumulantsOf(Problem problem, int orders) {
    List<ExactPoint> points = ExactPoint.cumulants(problem, orders);
    qualify("order", points, true, WIDE, output::say);
    return new Table(
        List.of("order", "cumulant", "error_bound"),
        points.stream().map(point -> row(point.at(), point)).toList());
  }

  private Table property(Problem problem) {
    if (inquiry.cumulants().isPresent()) {
      return cumulantsOf(problem, inquiry.cumulants().getAsInt());
    }
    if (transport) {
      return transportOf(problem);
    }
    if (affinity) {
      double value =
          problem
              .exact()
              .affinity()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          problem.choice().label() + " has no Gallavotti-Cohen symmetry"));
      return new Table(List.of("affinity"), List.of(List.of(value)));
    }
    return Table.of(
        doob == null
            ? statesOf(problem).stationaryLaw(problem.exact())
            : statesOf(problem)
                .doobTransform(problem.exact(), Typed.number("--doob", doob), this::cell));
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

  /** A problem of a sweep that has no answer leaves the others theirs. */
  private int answer(Sweep sweep, Optional<ResultFolder> folder) {
    List<Table> tables = new ArrayList<>();
    List<ExactResult.Answer> answers = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    List<RuntimeException> refusals = new ArrayList<>();
    boolean whole = true;
    for (Problem problem : sweep.problems()) {
      Query query = inquiry.query(problem, output);
      Consumer<String> say = line -> remarks.add(sweep.heading(problem) + line);
      boolean limit = query instanceof RateQuery && !inquiry.timed() && problem.hasLimit();
      String at = query.quantity().atColumn();
      List<ExactPoint> points = List.of();
      try {
        ExactList list =
            limit
                ? ExactList.of(query.points(), part -> RateQuery.exactLimit(problem.exact(), part))
                : query.exactAtEach(problem.exact());
        points = list.points();
        List<ExactPoint> known =
            points.stream().filter(point -> !Double.isNaN(point.value())).toList();
        qualify(at, known, problem.exact().certified(), problem.hasEvent() ? 1 : WIDE, say);
        list.remarks(at).forEach(remark -> say.accept("There is " + remark));
        whole &= list.refusals().isEmpty();
        answers.add(
            new ExactResult.Answer(
                problem.choice().label(),
                query.quantity(),
                limit ? Double.POSITIVE_INFINITY : query.time(),
                known.stream()
                    .map(point -> new ExactResult.Point(point.at(), point.value(), point.error()))
                    .toList()));
      } catch (NoExactAnswerException e) {
        refusals.add(e);
        say.accept("There is no exact answer: " + e.getMessage());
      }
      tables.add(
          new Table(
              List.of(at, query.quantity().valueColumn(), "error_bound"),
              points.stream()
                  .map(point -> row(EstimateTable.place(problem, point.at()), point))
                  .toList()));
    }
    if (answers.isEmpty()) {
      throw refusals.get(0);
    }
    Table table = sweep.stacked(tables);
    output.print(table);
    remarks.forEach(output::say);
    folder.ifPresent(
        place -> {
          place.write(
              ResultFolder.EXACT,
              JsonFiles.text(
                  new ExactResult(JsonFiles.FORMAT_VERSION, Provenance.now(0, ""), answers)),
              output::say);
          place.write("exact.csv", Format.CSV.render(table), output::say);
        });
    return whole && refusals.isEmpty() ? ExitCode.FINE : ExitCode.UNDECIDED;
  }

  private static List<Object> row(Object place, ExactPoint point) {
    return Double.isNaN(point.value())
        ? List.of(place, Table.BLANK, Table.BLANK)
        : List.of(place, point.value(), point.error());
  }

  /** Says where the errors are wide, and where they are only estimates. */
  private static void qualify(
      String at,
      List<ExactPoint> points,
      boolean certified,
      double leastSize,
      Consumer<String> say) {
    List<Double> estimated =
        points.stream()
            .filter(point -> !certified || point.estimated())
            .map(ExactPoint::at)
            .toList();
    long uncertain =
        points.stream()
            .filter(p -> !(p.error() <= WIDE * Math.max(leastSize, Math.abs(p.value()))))
            .count();
    if (uncertain > 0) {
      say.accept(
          "Fewer than six digits are certified in "
              + uncertain
              + " of "
              + points.size()
              + " rows: read error_bound");
    }
    if (!estimated.isEmpty()) {
      say.accept(
          (estimated.size() == points.size() ? "Here" : "At " + ExactList.named(at, estimated))
              + " error_bound is an estimate, and not a certified bound");
    }
  }
}
