package org.tiltbench.samplers.chaos.internal;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.chaos.ChaosSettings;
import org.tiltbench.samplers.chaos.ChaoticSystem;
import org.tiltbench.samplers.chaos.Orbit;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.windows.WindowSettings;
import org.tiltbench.samplers.windows.internal.Umbrella;

/**
 * Surveys the system, and then samples its windows.
 *
 * @param localRatio may replace ln of the local move's Hastings ratio; the sound one is the
 *     identity
 */
public record ChaosRun(
    ChaoticSystem system, ChaosSettings settings, DoubleUnaryOperator localRatio) {
  private static final double SURVEY_SHARE = 0.03;

  public List<Estimate> estimate(Question question, Run run) {
    if (question instanceof Question.Psi) {
      Require.limit(system);
    }
    Clocks.requireReadable(system, "time", question.time());
    Orbit first = system.orbit(question.time());
    return Finding.timed(run, own -> answer(first, question, own));
  }

  private List<Finding> answer(Orbit first, Question question, Run run) {
    double time = question.time();
    Transport transport =
        Transport.survey(
            system, settings, SURVEY_SHARE * run.work(), run.seed().child("survey").stream());
    double threshold =
        question instanceof Question.Tail tail ? Collections.max(tail.thresholds()) : Double.NaN;
    ChaosChain.Plan plan = new ChaosChain.Plan(this, time, transport, threshold);
    Umbrella umbrella =
        new Umbrella(
            system, time, WindowSettings.LINEAR, seed -> ChaosChain.natural(plan, first, seed));
    Run rest = new Run(run.seed(), Math.max(1, (1 - SURVEY_SHARE) * run.work()), run.workers());
    List<Finding> findings =
        settings.tilt().isPresent()
            ? umbrella.answerAt(settings.tilt().getAsDouble(), settings.logZ(), question, rest)
            : umbrella.answer(question, rest);
    return findings.stream()
        .map(finding -> finding.amended(transport.moves(), transport::describe))
        .toList();
  }
}
