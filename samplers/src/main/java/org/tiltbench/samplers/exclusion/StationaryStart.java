package org.tiltbench.samplers.exclusion;

import java.util.OptionalLong;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Seed;

/**
 * Draws from the stationary state without knowing it, by Propp and Wilson's coupling from the past.
 *
 * <p>The attempts keep the order of two lattices, so once the full and the empty lattice have met,
 * every start has. One such draw seeds a chain that supplies a whole block of walkers, each of them
 * exactly stationary. A lattice that relaxes too slowly for this starts from a linear profile.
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

  StationaryStart(OpenChain chain, BondRates rates) {
    this.chain = chain;
    attempts = new AttemptTable(Attempt.monotone(rates));
    double relaxation = chain.relaxationTime() * attempts.totalRate();
    spacing = (int) Math.max(4, Math.min(relaxation / 4, 4.0 * (chain.sites() + 1)));
    couplingAttempts = trialCoupling();
  }

  boolean exact() {
    return couplingAttempts.isPresent();
  }

  long draw(Lattices lattices, int from, int to, UniformRandomProvider random) {
    if (!exact()) {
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
    return exact() ? spacing + 6.0 * couplingAttempts.getAsLong() / 512 : chain.sites();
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
    double left = density(chain.left(), chain.right());
    double slope = (density(chain.right(), chain.left()) - left) / (chain.sites() + 1);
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
