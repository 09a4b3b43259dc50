package org.tiltbench.validation.internal.corpus;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tiltbench.samplers.Seed;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.problems.tables.TransitionTable;

/** A family of random Markov chains. */
public final class Kind {

  private final String name;
  private final boolean discrete;
  private final Consumer<Sketch> rules;

  Kind(String name, boolean discrete, Consumer<Sketch> rules) {
    this.name = name;
    this.discrete = discrete;
    this.rules = rules;
  }

  public static List<Kind> tuning() {
    return TuningKinds.ALL;
  }

  public static List<Kind> reserved() {
    return ReservedKinds.ALL;
  }

  public static Kind named(String name) {
    return Typed.choose(
        "kind", name, Stream.concat(tuning().stream(), reserved().stream()).toList(), Kind::name);
  }

  public String name() {
    return name;
  }

  public TransitionTable draw(Seed seed) {
    Sketch sketch = new Sketch(seed.stream());
    rules.accept(sketch);
    return sketch.table(discrete);
  }
}
