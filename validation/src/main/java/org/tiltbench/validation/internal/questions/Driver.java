package org.tiltbench.validation.internal.questions;

import java.util.List;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Sampler;

/** A sampler bound to a system. It holds nothing that leads to an exact answer. */
public interface Driver {
  List<Estimate> estimate(Question question, Run run);

  static <M extends Model> Driver of(Sampler<M> sampler, M model) {
    return (question, run) -> sampler.estimate(model, question, run);
  }
}
