package org.tiltbench.validation.internal.plugins;

import java.util.List;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Bins;
import org.tiltbench.samplers.internal.Doubts;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.reaching.internal.Passage;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.internal.questions.Query;
import org.tiltbench.validation.internal.samplers.SamplerEntry;
import org.tiltbench.validation.plugin.AlgorithmPlugin;
import org.tiltbench.validation.plugin.Parameter;

/** Builds a user's sampler, and holds it to what every sampler promises. */
public final class PluginEntry<M extends Model> extends SamplerEntry {
  private final AlgorithmPlugin<M> plugin;

  public PluginEntry(AlgorithmPlugin<M> plugin) {
    super(plugin.name(), plugin.summary(), plugin.parameters().toArray(Parameter[]::new));
    this.plugin = plugin;
  }

  AlgorithmPlugin<M> plugin() {
    return plugin;
  }

  boolean answers(Class<? extends Question> kind) {
    return plugin.questions().contains(kind);
  }

  @Override
  public boolean runsOn(Model model) {
    return !(model instanceof Passage)
        && plugin.kind().isInstance(model)
        && plugin.runsOn(plugin.kind().cast(model));
  }

  /** Each tilt gets a stream of its own, and the CPU time is measured here. */
  @Override
  protected Driver driver(Model model, double time, Arguments given) {
    Driver own = Driver.of(plugin.sampler(given), plugin.kind().cast(model));
    return (question, run) -> {
      if (!answers(question.getClass())) {
        throw new BadInputException(
            name()
                + " does not give "
                + Query.of(question).quantity().label()
                + ": ask another question, or use another sampler");
      }
      return question.tilts().isEmpty()
          ? Finding.timed(run, timed -> findings(model, own, question, timed))
          : Finding.forEachTilt(
              question.tilts(),
              run,
              (lambda, timed) -> findings(model, own, question.at(List.of(lambda)), timed).get(0));
    };
  }

  private List<Finding> findings(Model model, Driver own, Question question, Run run) {
    List<Estimate> estimates = own.estimate(question, run);
    Query query = Query.of(question);
    if (!query.isAnsweredAt(estimates.stream().map(Estimate::at).toList(), new Bins(model.bin()))) {
      throw new IllegalStateException(
          name() + " must give one estimate for each point that it is asked for, in order");
    }
    return estimates.stream()
        .map(
            one -> {
              Diagnostics.Builder diagnostics =
                  one.diagnostics().toBuilder()
                      .doubtIf(
                          !Double.isFinite(one.value() + one.stderr()),
                          "the plug-in gave no finite answer: ask for a less rare event");
              return new Finding(
                  one.at(),
                  new Mean(one.value(), one.stderr()),
                  one.cost().work(),
                  Doubts.ofTilt(model, query.separate() ? one.at() : 0, diagnostics).build());
            })
        .toList();
  }

  @Override
  public int replicas(Query query) {
    return 8;
  }

  @Override
  public boolean separatesTilts(Choice sampler) {
    return true;
  }
}
