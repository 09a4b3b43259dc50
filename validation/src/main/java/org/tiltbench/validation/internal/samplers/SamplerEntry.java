package org.tiltbench.validation.internal.samplers;

import java.util.List;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.internal.Overheads;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Entry;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.internal.questions.Query;
import org.tiltbench.validation.plugin.Parameter;

/** Builds a named sampler from its settings. What is checked of it is a plan's concern. */
public abstract class SamplerEntry extends Entry {
  protected SamplerEntry(String name, String summary, Parameter... parameters) {
    super(name, summary, List.of(parameters));
  }

  /** By default, on a Markov system whose dynamics can be changed or whose noise steers it. */
  public boolean runsOn(Model model) {
    return model instanceof MarkovSystem system && system.steerable();
  }

  public final Driver driver(Problem problem, Choice sampler) {
    return driver(problem.model(), problem.time(), arguments(sampler));
  }

  /** It is given the model and its observation time alone, so it cannot reach an exact answer. */
  protected abstract Driver driver(Model model, double time, Arguments given);

  /**
   * The replicas that {@code sample} runs unless told otherwise. One is enough where it already
   * uses all cores, as batches and ladders of chains do.
   */
  public int replicas(Query query) {
    return 1;
  }

  /** The factor on the work that {@code sample} gives it by default. */
  public double appetite(Problem problem) {
    return 1;
  }

  /** Whether the estimate at one λ is the same whatever the rest of its list. */
  public boolean separatesTilts(Choice sampler) {
    return false;
  }

  /** With its least sizes lowered, for a question so easy that they would be all its cost. */
  public Choice small(Choice sampler) {
    return sampler;
  }

  /** False only where it is known beforehand to refuse. */
  public boolean answers(Query query) {
    return true;
  }

  /**
   * How well it finds weight that other samplers miss. Zero means that it is never asked to check
   * another.
   */
  public int standing(Query query) {
    return 0;
  }

  /** The plain moves that one of its own takes as long as. */
  public double price(Model model, Query query) {
    return model instanceof MarkovSystem system && system.steerable() && query.separate()
        ? Overheads.priceOf(system.tilted(query.points().get(0)))
        : 1;
  }

  /** Roughly, the paths that it runs however little work it is given. */
  protected double fewestPaths(Query query) {
    return 200;
  }

  /** Of one of those paths. */
  protected double moveRate(MarkovSystem system, Query query) {
    return system.natural().moveRate();
  }

  /**
   * The same in moves. A path for the limit is shortened to fit the work, so only its start counts.
   */
  public final double leastWork(Model model, Query query) {
    if (!(model instanceof MarkovSystem system)) {
      return 0;
    }
    double time = Double.isFinite(query.time()) ? query.time() : 0;
    return fewestPaths(query)
        * (moveRate(system, query) * time + system.startCost() + 20.0 * system.size());
  }
}
