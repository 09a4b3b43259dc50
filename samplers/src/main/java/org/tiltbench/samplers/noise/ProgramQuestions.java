package org.tiltbench.samplers.noise;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.windows.internal.Halves;

/** What the two chains over a program share: the limit comes from two finite times. */
final class ProgramQuestions {
  private ProgramQuestions() {}

  static List<Estimate> answer(
      NoiseProgram program,
      Question question,
      OptionalDouble duration,
      Run run,
      BiFunction<Question, Run, List<Finding>> finiteTime) {
    if (!(question instanceof Question.Psi psi)) {
      Require.noDuration(duration);
      return Finding.timed(run, own -> finiteTime.apply(question, own));
    }
    Require.limit(program);
    double whole =
        duration.orElseThrow(
            () -> new BadInputException("the limit of a program needs a duration"));
    return Finding.timed(
        run,
        own ->
            Halves.limit(
                program, psi.lambdas(), Clocks.nearest(program, whole / 2), own, finiteTime));
  }
}
