package org.tiltbench.reference.internal.dmrg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tilted generator in a gauge, as a matrix product operator. It acts on columns of
 * probabilities, and is divided by a unit of rate.
 *
 * <p>A bond has channels. Seen from either side, the first two are the identity and the generator
 * of all the sites on that side, and each other one is what some rules that cross the bond do
 * there.
 */
record ChainOperator(List<List<Entry>> sites, int kinds) {
  static final int IDENTITY = 0;
  static final int WHOLE = 1;

  /** Of one site, between a channel of the sites behind it and one of those ahead. */
  record Entry(int behind, int ahead, int row, int column, double value) {}

  /**
   * A matrix of one site with a single 1. The projector on the first kind is left out of the basis,
   * and its code stands for the identity, which saves channels.
   */
  private static final int ONE = 0;

  private record Word(int first, List<Integer> letters) {}

  /** The gauge divides the weight of kind k at site i by exp(gauge[i][k]). */
  static ChainOperator of(LocalRules rules, double lambda, double[][] gauge, double unit) {
    int kinds = rules.kinds();
    Map<Word, Double> words = new LinkedHashMap<>();
    for (LocalRules.Change change : rules.changes()) {
      spell(
          words,
          kinds,
          change.first(),
          List.of(),
          change.after(),
          change.before(),
          Math.exp(Gauge.logRate(change, lambda, gauge)) / unit);
      spell(
          words,
          kinds,
          change.first(),
          List.of(),
          change.before(),
          change.before(),
          -change.rate() / unit);
    }
    for (int site = 0; site < rules.sites(); site++) {
      for (int kind = 0; kind < kinds; kind++) {
        spell(
            words,
            kinds,
            site,
            List.of(),
            List.of(kind),
            List.of(kind),
            lambda * rules.dwell().get(kind) / unit);
      }
    }
    List<List<Entry>> sites =
        Stream.<List<Entry>>generate(ArrayList::new).limit(rules.sites()).toList();
    List<Map<Word, Integer>> channels =
        Stream.<Map<Word, Integer>>generate(HashMap::new).limit(rules.sites()).toList();
    for (List<Entry> site : sites) {
      add(site, kinds, IDENTITY, WHOLE, ONE, 1);
      add(site, kinds, WHOLE, IDENTITY, ONE, 1);
    }
    words.forEach(
        (word, value) -> {
          int behind = IDENTITY;
          int last = word.letters().size() - 1;
          for (int i = 0; i < last && value != 0; i++) {
            Map<Word, Integer> known = channels.get(word.first() + i);
            Word beginning = new Word(word.first(), word.letters().subList(0, i + 1));
            if (known.putIfAbsent(beginning, 2 + known.size()) == null) {
              add(
                  sites.get(word.first() + i),
                  kinds,
                  behind,
                  1 + known.size(),
                  word.letters().get(i),
                  1);
            }
            behind = known.getOrDefault(beginning, IDENTITY);
          }
          if (value != 0) {
            add(
                sites.get(word.first() + last),
                kinds,
                behind,
                IDENTITY,
                word.letters().get(last),
                value);
          }
        });
    return new ChainOperator(sites, kinds);
  }

  /** Adds the product of the matrices |row⟩⟨column| that follows these letters, in the basis. */
  private static void spell(
      Map<Word, Double> words,
      int kinds,
      int first,
      List<Integer> letters,
      List<Integer> rows,
      List<Integer> columns,
      double value) {
    int place = letters.size();
    if (place == rows.size()) {
      int from = 0;
      int to = place;
      while (to > 1 && letters.get(to - 1) == ONE) {
        to--;
      }
      while (from < to - 1 && letters.get(from) == ONE) {
        from++;
      }
      words.merge(new Word(first + from, letters.subList(from, to)), value, Double::sum);
      return;
    }
    int letter = rows.get(place) * kinds + columns.get(place);
    for (int kind = 0; kind < (letter == ONE ? kinds : 1); kind++) {
      spell(
          words,
          kinds,
          first,
          Stream.concat(letters.stream(), Stream.of(letter + kind * (kinds + 1))).toList(),
          rows,
          columns,
          kind == 0 ? value : -value);
    }
  }

  private static void add(
      List<Entry> site, int kinds, int behind, int ahead, int letter, double value) {
    for (int kind = 0; kind < (letter == ONE ? kinds : 1); kind++) {
      site.add(new Entry(behind, ahead, letter / kinds + kind, letter % kinds + kind, value));
    }
  }

  /** A channel as the other side of its bond knows it. */
  static int facing(int channel) {
    return channel > WHOLE ? channel : WHOLE - channel;
  }

  /** The same chain, read from its other end. */
  ChainOperator mirrored() {
    return new ChainOperator(
        IntStream.range(0, sites.size())
            .mapToObj(
                i ->
                    sites.get(sites.size() - 1 - i).stream()
                        .map(
                            e ->
                                new Entry(
                                    /* behind= */ e.ahead(),
                                    /* ahead= */ e.behind(),
                                    e.row(),
                                    e.column(),
                                    e.value()))
                        .toList())
            .toList(),
        kinds);
  }

  /**
   * A site and the next as one, whose kind is that of the first times the kinds, plus that of the
   * second.
   */
  List<Entry> pair(int site) {
    Map<List<Integer>, Double> sums = new LinkedHashMap<>();
    for (Entry one : sites.get(site)) {
      for (Entry next : sites.get(site + 1)) {
        if (facing(one.ahead()) == next.behind()) {
          sums.merge(
              List.of(
                  one.behind(),
                  next.ahead(),
                  one.row() * kinds + next.row(),
                  one.column() * kinds + next.column()),
              one.value() * next.value(),
              Double::sum);
        }
      }
    }
    List<Entry> entries = new ArrayList<>();
    sums.forEach(
        (key, value) ->
            entries.add(new Entry(key.get(0), key.get(1), key.get(2), key.get(3), value)));
    return entries;
  }

  static List<Entry> transposed(List<Entry> entries) {
    return entries.stream()
        .map(e -> new Entry(e.behind(), e.ahead(), e.column(), e.row(), e.value()))
        .toList();
  }
}
