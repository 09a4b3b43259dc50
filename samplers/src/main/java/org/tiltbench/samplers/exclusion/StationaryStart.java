package org.tiltbench.samplers.exclusion;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Seed;

/**
 * Draws from the stationary state without knowing it, by Propp and Wilson's coupling from the past.
 *
 * <p>The attempts keep the order of two lattices, so once the full and the empty lattice have met,
 * every start has. One such draw seeds a chain that supplies a whole block of walkers, each of them
 * exactly stationary. A lattice that relaxes too slowly for this starts from a linear profile.
 *
 * <p>Reservoirs that act as further sites at one density leave the sites independent. A long
 * lattice of that kind is drawn site by site, which is exact and far cheaper.
 */
final class StationaryStart {
  /** Coupling is used if it takes at most this many attempts: about 100 sites without a drive. */
  private static final long MOST_ATTEMPTS = 1 << 21;

  private static final int TRIAL_MEETINGS = 64;

  private static final int EMPTY = 0;
  private static final int FULL = 1;

  private final OpenChain chain;
  private final AttemptTable attempts;
  private final int spacing;
  private final OptionalLong couplingAttempts;
  private final OptionalDouble evenDensity;

  StationaryStart(OpenChain chain, BondRates rates) {
    this.chain = chain;
    attempts = new AttemptTable(Attempt.monotone(rates));
    double relaxation = chain.relaxationTime() * attempts.totalRate();
    spacing = (int) Math.max(4, Math.min(relaxation / 4, 4.0 * (chain.sites() + 1)));
    couplingAttempts = trialCoupling();
    evenDensity = Lattices.stride(chain.sites()) > 1 ? evenDensity(chain) : OptionalDouble.empty();
  }

  /**
   * The density at which the current into the first site equals that over a bond and out of the
   * last, if there is one.
   */
  private static OptionalDouble evenDensity(OpenChain chain) {
    double drive = chain.hopping().right() - chain.hopping().left();
    double in = chain.left().in();
    double sum = chain.left().rate() + drive;
    // The root in [0, 1] of drive·ρ² − sum·ρ + in = 0.
    double density = 2 * in / (sum + Math.sqrt(sum * sum - 4 * drive * in));
    double out = chain.right().out() * density - chain.right().in() * (1 - density);
    return density > 0
            && density < 1
            && Math.abs(out - drive * density * (1 - density)) <= 1e-14 * chain.right().rate()
        ? OptionalDouble.of(density)
        : OptionalDouble.empty();
  }

  boolean exact() {
    return evenDensity.isPresent() || couples();
  }

  private boolean couples() {
    return evenDensity.isEmpty() && couplingAttempts.isPresent();
  }

  long draw(Lattices lattices, int from, int to, UniformRandomProvider random) {
    if (!couples()) {
      return drawProfile(lattices, from, to, random);
    }
    Lattices pair = new Lattices(chain.sites(), 2);
    long moves = coupleFromThePast(pair, new Seed(random.nextLong()));
    Batch batch = new Batch(attempts, random);
    for (int walker = from; walker < to; walker++) {
      lattices.copy(walker, pair, EMPTY);
      for (int left = spacing; left > 0; left -= Batch.SIZE) {
        batch.attempt(Math.min(left, Batch.SIZE), pair, EMPTY, 1);
      }
    }
    return moves + (long) spacing * (to - from);
  }

  /** Coupling replays its epochs on two lattices, and serves a block of about 512 walkers. */
  double cost() {
    return couples() ? spacing + 6.0 * couplingAttempts.getAsLong() / 512 : chain.sites();
  }

  /**
   * The chain's own guess, unless coupling shows a slower mode: a closed end, or a drive against
   * the reservoirs. The last of L differences dies after about 1 + ln L relaxation times.
   */
  double relaxationTime() {
    double coupling = couplingAttempts.orElse(MOST_ATTEMPTS) / attempts.totalRate();
    return Math.max(chain.relaxationTime(), coupling / (1 + Math.log(chain.sites())));
  }

  /**
   * The mean attempts until the two lattices meet. Whether to couple is decided here, on a stream
   * of its own: giving up on a real draw that runs long would bias it.
   */
  private OptionalLong trialCoupling() {
    Lattices pair = new Lattices(chain.sites(), 2);
    separate(pair);
    Batch batch = new Batch(attempts, new Seed(0).stream());
    int meetings = 0;
    long made = 0;
    for (; made < MOST_ATTEMPTS && meetings < TRIAL_MEETINGS; made += chain.sites()) {
      advance(pair, chain.sites(), batch);
      if (pair.same(EMPTY, pair, FULL)) {
        meetings++;
        separate(pair);
      }
    }
    return meetings == 0 ? OptionalLong.empty() : OptionalLong.of(made / meetings);
  }

  /** Goes further and further back, each time replaying the later epochs from their own seeds. */
  private long coupleFromThePast(Lattices pair, Seed seed) {
    long moves = 0;
    int earliest = 0;
    do {
      separate(pair);
      for (int epoch = earliest++; epoch >= 0; epoch--) {
        long length = couplingAttempts.orElseThrow() << epoch;
        advance(pair, length, new Batch(attempts, seed.child(epoch).stream()));
        moves += 2 * length;
      }
    } while (!pair.same(EMPTY, pair, FULL));
    return moves;
  }

  private void separate(Lattices pair) {
    for (int site = 1; site <= chain.sites(); site++) {
      pair.set(EMPTY, site, false);
      pair.set(FULL, site, true);
    }
  }

  private void advance(Lattices pair, long length, Batch batch) {
    for (long left = length; left > 0; left -= Batch.SIZE) {
      int ticks = (int) Math.min(left, Batch.SIZE);
      batch.attempt(ticks, pair, EMPTY, 1);
      for (int i = 0; i < ticks; i++) {
        attempts.repeat(batch.entries[i], pair, FULL);
      }
    }
  }

  private long drawProfile(Lattices lattices, int from, int to, UniformRandomProvider random) {
    double left = evenDensity.orElse(density(chain.left(), chain.right()));
    double slope =
        (evenDensity.orElse(density(chain.right(), chain.left())) - left) / (chain.sites() + 1);
    for (int walker = from; walker < to; walker++) {
      for (int site = 1; site <= chain.sites(); site++) {
        lattices.set(walker, site, random.nextDouble() < left + slope * site);
      }
    }
    return (long) chain.sites() * (to - from);
  }

  /** A closed end takes the density of the open one. */
  private static double density(Reservoir end, Reservoir other) {
    return end.rate() > 0 ? end.in() / end.rate() : other.in() / other.rate();
  }
}
