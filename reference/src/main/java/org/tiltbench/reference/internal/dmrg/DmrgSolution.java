package org.tiltbench.reference.internal.dmrg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Require;
import org.tiltbench.reference.internal.numerics.Memo;

/**
 * ψ of an open chain at any length, with an estimated error. Several starts must agree, or be
 * clearly beaten, and it declines what has not converged.
 */
public final class DmrgSolution implements ExactSolution.Limit {
  public static final int MOST_SITES = 1000;

  private static final int[] DIMENSIONS = {8, 12, 17, 24, 32, 44, 60, 80, 104, 128, 160};

  /** The relative error at which it stops, and the largest with which it answers. */
  private static final double WANTED = 3e-7;

  private static final double LARGEST_ERROR = 1e-4;

  /** Multiplications for one tilt, which take most of a minute. */
  private static final double MOST_WORK = 1.6e11;

  /** Profiles that are nearer than this at every site are of one phase. */
  private static final double SAME_PHASE = 0.1;

  /** The amplitude of the other kinds in a start that is nearly all of one. */
  private static final double OTHERS = 0.1;

  /** Each benchmark makes its problem anew, and a list asks again for what was declined. */
  private static final Memo<Asked, Supplier<Bounded>> KNOWN = new Memo<>(256, Asked::outcome);

  private record Asked(LocalRules rules, double lambda) {
    Supplier<Bounded> outcome() {
      try {
        Bounded psi = new DmrgSolution(rules, OptionalDouble.empty()).solve(lambda);
        return () -> psi;
      } catch (NoExactAnswerException declined) {
        return () -> {
          throw declined;
        };
      }
    }
  }

  private final LocalRules rules;
  private final OptionalDouble affinity;

  /** It does no work yet. */
  public DmrgSolution(LocalRules rules, OptionalDouble affinity) {
    Require.whole("for an exact answer, sites", rules.sites(), 4, MOST_SITES);
    this.rules = rules;
    this.affinity = affinity;
  }

  @Override
  public boolean certified() {
    return false;
  }

  @Override
  public boolean costly() {
    return true;
  }

  @Override
  public OptionalDouble affinity() {
    return affinity;
  }

  @Override
  public String lack(Class<? extends ExactSolution> part) {
    return "a chain of "
        + rules.sites()
        + " sites is too long to list, so only its long-time limit has an exact answer: leave out --time, or use 'sample'";
  }

  @Override
  public Bounded psi(double lambda) {
    Require.lambda(lambda);
    return lambda == 0 ? new Bounded(0, 0) : KNOWN.get(new Asked(rules, lambda)).get();
  }

  private Bounded solve(double lambda) {
    double[][] gauge = Gauge.balanced(rules, lambda);
    List<Refinement> field = new ArrayList<>();
    try {
      double work = 0;
      for (int start = -1; start < rules.kinds(); start++) {
        field.add(new Refinement(rules, lambda, gauge, amplitudes(start)));
        work += field.get(field.size() - 1).work();
        if (work > MOST_WORK / 2) {
          throw declined(
              lambda, "the sites have too many states and rules for DMRG at this length");
        }
      }
      for (int level = 0; level < DIMENSIONS.length; level++) {
        double growth =
            Math.pow((double) DIMENSIONS[level] / DIMENSIONS[Math.max(0, level - 1)], 3);
        if (work + 2 * growth * field.stream().mapToDouble(Refinement::lastWork).sum()
            > MOST_WORK) {
          break;
        }
        for (Refinement one : field) {
          double before = one.work();
          one.refine(
              DIMENSIONS[level],
              WANTED * Math.abs(one.psi()),
              (MOST_WORK - work) / 2 / field.size());
          work += one.work() - before;
        }
        field = level == 0 ? field : survivors(field);
        if (field.stream()
            .allMatch(one -> one.error() <= WANTED * Math.abs(one.psi()) + one.floor())) {
          break;
        }
      }
    } catch (ArithmeticException e) {
      throw declined(lambda, "DMRG has not converged, since " + e.getMessage());
    }
    return verdict(lambda, field);
  }

  /** All kinds alike, or nearly all of one. */
  private double[][] amplitudes(int favoured) {
    double[][] all = new double[rules.sites()][];
    Arrays.fill(
        all,
        IntStream.range(0, rules.kinds())
            .mapToDouble(kind -> kind == favoured ? 1 : OTHERS)
            .toArray());
    return all;
  }

  /** Without those that another has joined or clearly beaten. The most precise is first. */
  private static List<Refinement> survivors(List<Refinement> field) {
    List<Refinement> kept = new ArrayList<>();
    for (Refinement one :
        field.stream().sorted(Comparator.comparingDouble(Refinement::error)).toList()) {
      boolean beaten =
          field.stream()
              .anyMatch(
                  other ->
                      other.psi() - one.psi() > 5 * (one.error() + other.error()) + one.floor());
      if (!beaten
          && kept.stream()
              .noneMatch(
                  other ->
                      one.distanceTo(other) < SAME_PHASE
                          && Math.abs(one.psi() - other.psi()) <= one.error() + other.error())) {
        kept.add(one);
      }
    }
    return kept;
  }

  private static Bounded verdict(double lambda, List<Refinement> field) {
    Refinement best = field.get(0);
    double error =
        field.stream()
            .mapToDouble(one -> one.error() + Math.abs(one.psi() - best.psi()))
            .max()
            .orElseThrow();
    String found =
        !Double.isFinite(error)
            ? ""
            : String.format(
                Locale.ROOT, "; its last value was %.6g, give or take %.1g", best.psi(), error);
    // States that have converged to one value, as a shock does wherever it sits, leave psi in no
    // doubt.
    if (error > 3 * WANTED * Math.abs(best.psi()) + 3 * best.floor()
        && error < 0.1 * Math.abs(best.psi())
        && field.stream().anyMatch(one -> one.distanceTo(best) >= SAME_PHASE)) {
      throw declined(lambda, "two phases compete, and DMRG cannot tell which grows faster" + found);
    }
    if (!(error <= LARGEST_ERROR * Math.abs(best.psi()) + best.floor())) {
      throw declined(lambda, "DMRG has not converged" + found);
    }
    return new Bounded(best.psi(), error, true);
  }

  private static NoExactAnswerException declined(double lambda, String reason) {
    return new NoExactAnswerException("at lambda = " + lambda + ", " + reason);
  }
}
