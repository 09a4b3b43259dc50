package org.tiltbench.validation.exact;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.tiltbench.language.internal.text.ModelFile;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.numerics.Memo;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.results.internal.text.TextFile;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.internal.Bins;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Entry;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.internal.problems.tables.Events;
import org.tiltbench.validation.internal.problems.tables.ModelFiles;
import org.tiltbench.validation.internal.problems.tables.RateFileProblem;
import org.tiltbench.validation.internal.problems.tables.RuleFileProblem;
import org.tiltbench.validation.internal.questions.ExactPoint;
import org.tiltbench.validation.internal.questions.PsiQuery;
import org.tiltbench.validation.internal.questions.Query;
import org.tiltbench.validation.internal.questions.RateQuery;
import org.tiltbench.validation.internal.questions.ReachQuery;
import org.tiltbench.validation.plugin.Parameter;

/**
 * A problem with the answers that {@code tiltbench exact} gives, in the convention ψ(λ) = lim (1/T)
 * ln E[exp(+λQ)]:
 *
 * <pre>{@code
 * double psi = ExactProblem.of("sep-boundary", "sites=10").psi(0.3).value();
 * }</pre>
 *
 * <p>A time or an event in a question takes the place of any among the parameters. Their values are
 * checked at the first question. Bad input, and a question that has no exact answer, throw a {@link
 * BadInputException} that gives the cause. It is safe to share between threads.
 */
public final class ExactProblem {
  private final ProblemEntry entry;
  private final Choice choice;
  private final Memo<Choice, Problem> problems;

  private ExactProblem(ProblemEntry entry, String... parameters) {
    this.entry = entry;
    choice = Choice.of(entry.name(), List.of(parameters));
    entry.arguments(choice);
    problems = new Memo<>(4, entry::create);
  }

  /** A name from {@code tiltbench list}, with parameters such as {@code "sites=10"}. */
  public static ExactProblem of(String name, String... parameters) {
    return new ExactProblem(
        Typed.choose("problem", name, Catalogue.problems(), Entry::name), parameters);
  }

  /** A rate table, a lattice file or a PRISM file, as it is now. */
  public static ExactProblem of(Path file, String... parameters) {
    String path = file.toString();
    TextFile text = ModelFiles.refusing(path, () -> TextFile.read(file));
    return new ExactProblem(
        ModelFile.isNamed(path)
            ? RuleFileProblem.of(path, path, text.text())
            : RateFileProblem.of(path, text),
        parameters);
  }

  /**
   * What the samplers run. That of a file is a {@code MarkovSystem}, unless the parameters state an
   * event.
   */
  public Model model() {
    return problems.get(choice).model();
  }

  /** ψ(λ) in the long-time limit. */
  public ExactAnswer psi(double lambda) {
    return ask(
        choice,
        problem -> PsiQuery.of(List.of(lambda), Double.POSITIVE_INFINITY).exact(problem.exact()));
  }

  /** ψ_T(λ) = (1/T) ln E[exp(λQ)], or at an infinite time the limit. */
  public ExactAnswer psi(double lambda, double time) {
    return time == Double.POSITIVE_INFINITY
        ? psi(lambda)
        : ask(at(time), problem -> PsiQuery.of(List.of(lambda), time).exact(problem.exact()));
  }

  /** The rate function sup(λq − ψ(λ)) in the long-time limit. */
  public ExactAnswer rate(double q) {
    return ask(choice, problem -> RateQuery.exactLimit(problem.exact(), List.of(finite("q", q))));
  }

  /**
   * The derivative of ψ at zero of an order from 1 to 4: the mean of Q in unit time, its variance,
   * and so on.
   */
  public ExactAnswer cumulant(int order) {
    return ask(choice, problem -> ExactPoint.cumulants(problem, order).subList(order - 1, order));
  }

  /**
   * ln of the probability that Q has this value at this time, or for a real Q that it lies in this
   * value's bin.
   */
  public ExactAnswer logProbability(double q, double time) {
    return ask(
        at(time),
        problem -> {
          Bins bins = problem.bins();
          boolean between =
              Math.abs(finite("q", q) - bins.centre(bins.indexOf(q))) > 1e-9 * bins.width();
          return between && !problem.model().continuous()
              ? List.of(new ExactPoint(q, Double.NEGATIVE_INFINITY, 0))
              : Query.covering(Quantity.LOG_P, List.of(q), time, bins).exact(problem.exact());
        });
  }

  /** ln of the probability that Q exceeds the threshold at this time. */
  public ExactAnswer logTail(double threshold, double time) {
    return ask(
        at(time),
        problem -> Query.of(Quantity.LOG_TAIL, List.of(threshold), time).exact(problem.exact()));
  }

  /**
   * ln of the chance of meeting one event before another, and within a time. Events are written as
   * for {@code --reach}.
   *
   * @param avoid empty if there is none
   * @param time infinite if there is no limit
   */
  public ExactAnswer logChance(String reach, String avoid, double time) {
    if (!entry.has(entry.nameOf(Events.REACH.name())) || reach.isBlank()) {
      throw new BadInputException(
          "a chance needs an event to reach, in a rate table, a lattice file or a PRISM file");
    }
    return ask(
        (time == Double.POSITIVE_INFINITY
                ? choice.with(entry.timeParameter(), Parameter.AUTO)
                : at(time))
            .with(entry.nameOf(Events.REACH.name()), Events.encoded(reach))
            .with(entry.nameOf(Events.AVOID.name()), Events.encoded(avoid)),
        problem -> new ReachQuery(time).exact(problem.exact()));
  }

  private Choice at(double time) {
    return choice.with(entry.timeParameter(), Require.plain(finite("time", time)));
  }

  private static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new BadInputException(name + " must be a finite number, not " + value);
    }
    return value;
  }

  private ExactAnswer ask(Choice asked, Function<Problem, List<ExactPoint>> question) {
    try {
      Problem problem = problems.get(asked);
      ExactPoint point = question.apply(problem).get(0);
      return new ExactAnswer(
          point.value(), point.error(), problem.exact().certified() && !point.estimated());
    } catch (NoExactAnswerException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
  }
}
