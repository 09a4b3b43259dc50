package org.tiltbench.validation.internal.corpus;

import java.util.List;

/** The kinds of model on which the thresholds of the doubts are chosen. */
final class TuningKinds {
  static final List<Kind> ALL =
      List.of(
          new Kind("lossy-queue", false, TuningKinds::lossyQueue),
          new Kind("bright-state", false, TuningKinds::brightState),
          new Kind("magnet", false, TuningKinds::magnet),
          new Kind("tandem", false, TuningKinds::tandem),
          new Kind("random-network", false, TuningKinds::randomNetwork),
          new Kind("stiff-cycle", false, TuningKinds::stiffCycle),
          new Kind("bursty-gene", false, TuningKinds::burstyGene),
          new Kind("disordered-ring", true, TuningKinds::disorderedRing),
          new Kind("drifting-site", false, TuningKinds::driftingSite),
          new Kind("endemic", false, TuningKinds::endemic));

  private TuningKinds() {}

  /** Q counts the customers that a full queue turns away. */
  private static void lossyQueue(Sketch s) {
    int room = s.whole(4, 22);
    double load = s.scale(0.45, 0.95);
    for (int n = 0; n < room; n++) {
      s.jump(n, n + 1, load, 0);
      s.jump(n + 1, n, 1, 0);
    }
    s.jump(room, room, load, 1);
  }

  /** Q counts flashes, which come faster in a state that is seldom entered. */
  private static void brightState(Sketch s) {
    s.jump(0, 0, 1, 1);
    s.jump(0, 1, s.scale(1e-9, 1e-2), 0);
    s.jump(1, 0, s.scale(1e-3, 1), 0);
    s.jump(1, 1, s.scale(1.5, 5), 1);
  }

  /** Curie and Weiss's magnet in a weak field. Q is the integral of its magnetisation. */
  private static void magnet(Sketch s) {
    int spins = s.whole(10, 60);
    double coupling = s.scale(0.7, 1.5);
    double field = s.scale(0.002, 0.05);
    for (int up = 0; up <= spins; up++) {
      double m = 2.0 * up / spins - 1;
      s.jump(up, up + 1, (spins - up) / (1 + Math.exp(-2 * (coupling * m + field))), 0);
      s.jump(up, up - 1, up / (1 + Math.exp(2 * (coupling * m + field))), 0);
      s.dwell(up, m);
    }
  }

  /** Q counts the departures from the second of two queues. */
  private static void tandem(Sketch s) {
    int room = s.whole(4, 20);
    double first = s.scale(1.1, 3);
    double second = s.scale(1.1, 3);
    for (int a = 0; a <= room; a++) {
      for (int b = 0; b <= room; b++) {
        int state = 100 * a + b;
        s.jump(state, state + 100, a < room ? 1 : 0, 0);
        s.jump(state, state - 99, a > 0 && b < room ? first : 0, 0);
        s.jump(state, state - 1, b > 0 ? second : 0, 1);
      }
    }
  }

  /** A cycle with random short cuts, each of which counts −1, 0 or 1. */
  private static void randomNetwork(Sketch s) {
    int states = (int) s.scale(5, 600);
    double range = s.scale(2, 30);
    for (int i = 0; i < states; i++) {
      s.jump(i, (i + 1) % states, s.scale(1 / range, range), s.whole(-1, 1));
      s.jump(i, s.whole(0, states - 1), s.scale(1 / range, range), s.whole(-1, 1));
    }
  }

  /** A motor whose rates span four decades. Q counts its net turns. */
  private static void stiffCycle(Sketch s) {
    int states = s.whole(3, 8);
    for (int i = 0; i < states; i++) {
      s.jump(i, (i + 1) % states, s.scale(1, 1e3), i == 0 ? 1 : 0);
      s.jump((i + 1) % states, i, s.scale(0.1, 1e2), i == 0 ? -1 : 0);
    }
  }

  /** Q counts the transcripts of a gene that is mostly off. */
  private static void burstyGene(Sketch s) {
    double on = s.scale(0.005, 0.3);
    double off = s.scale(0.1, 2);
    double making = s.scale(2, 20);
    for (int n = 0; n <= 40; n++) {
      s.jump(n, 100 + n, on, 0);
      s.jump(100 + n, n, off, 0);
      s.jump(100 + n, 101 + n, n < 40 ? making : 0, 1);
      s.jump(n, n - 1, n, 0);
      s.jump(100 + n, 99 + n, n, 0);
    }
  }

  /** Q is the displacement of a walker among random hopping probabilities. */
  private static void disorderedRing(Sketch s) {
    int sites = s.whole(4, 40);
    for (int i = 0; i < sites; i++) {
      s.jump(i, (i + 1) % sites, s.scale(0.05, 0.5), 1);
      s.jump((i + 1) % sites, i, s.scale(0.02, 0.5), -1);
    }
  }

  /**
   * One site of a zero-range process, which a strong tilt fills. Q is its net flow to the right.
   */
  private static void driftingSite(Sketch s) {
    int room = s.whole(20, 80);
    double left = s.scale(0.1, 0.4);
    double right = s.scale(0.02, 0.2);
    double leaving = s.scale(0.3, 0.7);
    for (int n = 0; n < room; n++) {
      s.jump(n, n + 1, left, 0);
      s.jump(n, n + 1, right, -1);
      s.jump(n + 1, n, leaving, 1);
      s.jump(n + 1, n, 1 - leaving, 0);
    }
  }

  /** An infection that confers no immunity, with rare imports. Q counts the cases. */
  private static void endemic(Sketch s) {
    int people = s.whole(15, 80);
    double reproduction = s.scale(0.6, 2);
    double imports = s.scale(1e-3, 0.3);
    for (int ill = 0; ill < people; ill++) {
      s.jump(ill, ill + 1, (reproduction * ill + imports) * (people - ill) / people, 1);
      s.jump(ill + 1, ill, ill + 1, 0);
    }
  }
}
