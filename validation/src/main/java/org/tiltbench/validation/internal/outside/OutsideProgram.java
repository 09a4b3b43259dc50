package org.tiltbench.validation.internal.outside;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.run.Trial;

/**
 * A program that prints one estimate of ψ.
 *
 * @param limit the seconds that one run may take
 */
public record OutsideProgram(CommandTemplate command, double limit) {
  private static final int SHOWN_CHARACTERS = 500;

  /** A digit inside a word, as in "run2", is no number. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(?<![\\w.])(?:[-+−]?(?:nan|inf(?:inity)?)\\b|[-+−]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[ed][-+]?\\d++)?+(?!\\w|\\.\\d)(,\\d)?)");

  public OutsideProgram {
    Require.within("--timeout", limit, 1e-3, 1e6);
  }

  /** After one run is out of time, no other starts at its λ. */
  public Submission run(List<Double> lambdas, int replicas, Seed seed, Workers workers) {
    Require.within("--replicas", replicas, 2, Trial.MOST_REPLICAS);
    List<Double> tilts = Require.tilts(lambdas).stream().distinct().toList();
    Require.within("the number of runs", (double) tilts.size() * replicas, 1, 100_000);
    // Seeds are distinct, and fit any language's integers.
    long[] seeds =
        seed.child("program").stream()
            .longs(1, Integer.MAX_VALUE)
            .distinct()
            .limit((long) tilts.size() * replicas)
            .toArray();
    Set<Double> hung = ConcurrentHashMap.newKeySet();
    Map<Integer, String> failures = new ConcurrentSkipListMap<>();
    List<Optional<Replica>> results =
        workers.map(
            seeds.length,
            i -> {
              double lambda = tilts.get(i / replicas);
              if (hung.contains(lambda)) {
                return Optional.empty();
              }
              Launch launch = launch(command.filled(lambda, seeds[i]));
              if (launch.code().isEmpty()) {
                hung.add(lambda);
              }
              Optional<String> fault = fault(launch);
              fault.ifPresent(
                  cause ->
                      failures.put(
                          i,
                          "at lambda = "
                              + Require.plain(lambda)
                              + " and seed "
                              + seeds[i]
                              + " it "
                              + cause
                              + "; its stderr: "
                              + end(launch.err())));
              return fault.isPresent()
                  ? Optional.empty()
                  : firstNumber(launch.out())
                      .map(
                          psi ->
                              new Replica(
                                  lambda,
                                  psi.doubleValue(),
                                  psi.ulp().doubleValue(),
                                  Replica.ErrorBar.NONE,
                                  launch.seconds()));
            });
    return new Submission(
        Quantity.PSI,
        results.stream().flatMap(Optional::stream).toList(),
        List.copyOf(failures.values()),
        command.words().stream().anyMatch(word -> word.contains("{seed}"))
            ? "the program seems to ignore its seed: make it seed its random numbers from {seed}"
            : "--command has no {seed}: pass it to the program, to seed its random numbers");
  }

  private Launch launch(List<String> words) {
    try {
      return Launch.of(words, limit);
    } catch (IOException e) {
      return new Launch(OptionalInt.of(127), "", String.valueOf(e.getMessage()), 0);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }

  private Optional<String> fault(Launch launch) {
    if (launch.code().isEmpty()) {
      return Optional.of("did not end within " + Require.plain(limit) + " s");
    }
    if (launch.code().getAsInt() != 0) {
      return Optional.of(
          launch.seconds() == 0
              ? "could not be started"
              : "exited with code " + launch.code().getAsInt());
    }
    return firstNumber(launch.out()).isPresent()
        ? Optional.empty()
        : Optional.of(
            "did not print a finite number first (with a point for decimals), but: "
                + end(launch.out()));
  }

  /** None if it is not finite, or may have a decimal comma. */
  static Optional<BigDecimal> firstNumber(String output) {
    Matcher number = NUMBER.matcher(output);
    if (!number.find() || !number.group().matches(".*\\d.*")) {
      return Optional.empty();
    }
    String digits =
        number.group().replaceFirst(",\\d$", "").replace('−', '-').replaceAll("[dD]", "e");
    boolean unclear =
        (number.group(1) != null && digits.matches("[-+]?\\d+"))
            || digits.matches(".*[eE][-+]?\\d{5,}");
    return unclear || Double.isInfinite(Double.parseDouble(digits))
        ? Optional.empty()
        : Optional.of(new BigDecimal(digits));
  }

  private static String end(String text) {
    String line = text.strip().replaceAll("\\s+", " ");
    return line.isEmpty()
        ? "(nothing)"
        : line.length() <= SHOWN_CHARACTERS
            ? line
            : "..." + line.substring(line.length() - SHOWN_CHARACTERS);
  }
}
