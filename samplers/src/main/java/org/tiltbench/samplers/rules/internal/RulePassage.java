package org.tiltbench.samplers.rules.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.language.internal.model.Event;
import org.tiltbench.language.internal.model.Move;
import org.tiltbench.language.internal.model.Rules;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.samplers.reaching.internal.Passage;

/**
 * An event of a model given as rules. A lattice's state is followed by the count of each kind of
 * site.
 */
public final class RulePassage implements Passage {
  private static final int REACH = 0;
  private static final int AVOID = 1;
  private static final int PROGRESS = 2;

  private final Rules rules;
  private final Event event;
  private final int variables;
  private final int[] start;
  private final Lazy<Dependencies> dependencies;
  private final Lazy<Moves> moves;
  private final Code conditions;

  public RulePassage(Rules rules, Event event) {
    this.rules = rules;
    this.event = event;
    variables = rules.variables().size();
    start = Event.counted(rules, rules.start());
    dependencies = new Lazy<>(() -> Dependencies.of(rules));
    moves = new Lazy<>(() -> Moves.of(rules, dependencies.get()));
    conditions = Compiler.compile(List.of(event.reach(), event.avoid(), event.progress()));
  }

  @Override
  public Cursor cursor() {
    return new RuleCursor();
  }

  private final class RuleCursor implements Cursor {
    private final Moves own = moves.get();
    private final int[][] writes = dependencies.get().writes;
    private final Walker walker = new Walker(rules, own, dependencies.get(), null);
    private final int[] state = start.length == variables ? walker.state : new int[start.length];
    private final int[] scratch = new int[variables];

    @Override
    public int[] state() {
      return state;
    }

    @Override
    public void start(UniformRandomProvider random) {
      set(start);
    }

    @Override
    public void set(int[] other) {
      System.arraycopy(other, 0, state, 0, state.length);
      System.arraycopy(other, 0, walker.state, 0, variables);
      walker.settle();
    }

    @Override
    public int moves() {
      return writes.length;
    }

    @Override
    public double rate(int move) {
      return walker.naturalRate(move);
    }

    @Override
    public double escape() {
      return walker.escape();
    }

    @Override
    public int choose(double uniform) {
      return walker.choose(uniform);
    }

    @Override
    public void make(int move) {
      walker.make(move);
      if (state.length > variables) {
        apply(move, state);
      }
    }

    @Override
    public void peek(int move, int[] into) {
      System.arraycopy(state, 0, into, 0, state.length);
      apply(move, into);
    }

    private void apply(int move, int[] changed) {
      count(move, changed, -1);
      own.make(move, changed, scratch);
      count(move, changed, 1);
    }

    private void count(int move, int[] changed, int sign) {
      for (int i = 0; changed.length > variables && i < writes[move].length; i++) {
        changed[variables + changed[writes[move][i]]] += sign;
      }
    }
  }

  @Override
  public double time() {
    return event.time();
  }

  @Override
  public Fate fate(int[] state) {
    return conditions.value(REACH, state) != 0
        ? Fate.REACHED
        : conditions.value(AVOID, state) != 0 ? Fate.LOST : Fate.OPEN;
  }

  @Override
  public double progress(int[] state) {
    return conditions.value(PROGRESS, state);
  }

  @Override
  public boolean hasLevel() {
    return event.level().isPresent();
  }

  /**
   * What the event reads, the counts, and then by breadth what the moves that change any of those
   * read.
   */
  @Override
  public int[] telling() {
    Set<Integer> places = new LinkedHashSet<>();
    event.reach().reads(places::add);
    event.progress().reads(places::add);
    IntStream.range(variables, start.length).forEach(places::add);
    event.avoid().reads(places::add);
    int[][] writes = dependencies.get().writes;
    for (int known = 0, depth = 0; known < places.size() && depth < 8; depth++) {
      known = places.size();
      Set<Integer> before = Set.copyOf(places);
      for (int number = 0; number < writes.length; number++) {
        if (IntStream.of(writes[number]).anyMatch(before::contains)) {
          Move move = rules.moves().get(number);
          Stream.concat(
                  Stream.of(move.guard(), move.rate()),
                  move.updates().stream().map(Move.Update::value))
              .forEach(expression -> expression.reads(places::add));
        }
      }
    }
    return places.stream().mapToInt(place -> place).toArray();
  }

  @Override
  public double setUp() {
    return 8 + rules.moves().size();
  }

  @Override
  public boolean discreteClock() {
    return rules.discrete();
  }
}
