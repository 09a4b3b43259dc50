package org.tiltbench.validation.internal.samplers;

import java.util.List;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.markov.MarkovSystem;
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
}
