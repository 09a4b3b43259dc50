package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.cli.internal.options.NumberLists;

class BadInputTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          exact ssep-3 --lambda 1 -p left-in=-1                          | left-in
          sample ssep-3 --lambda 1 --sampler direct -p hop-left=NaN      | hop-left
          exact ssep-3 --lambda NaN                                      | --lambda
          exact ssep-3 --lambda 0,5d                                     | 5d
          exact ssep-3 --lambda 101                                      | lambda
          exact ssep-3 --lambda 0:1:1e-9                                 | --lambda
          exact ssep-3 --lambda 1:0:0.1                                  | never leads
          exact ssep-3 --lambda 1 --time 0                               | --time
          exact ssep-3                                                   | exactly one
          exact ssep-3 --lambda 1 --distribution                         | exactly one
          exact ssep-3 --distribution --range 5:1                        | range
          exact ssep-3 --lambda 1 -p sites=1001                          | 1000
          exact ssep-3 --lambda 1 -p sites=19 --time 3                   | too long to list
          exact ssep-3 --lambda 1 -p sites=2.5                           | whole
          exact ssep-3 --lambda 1 -p site=2                              | mean 'sites'
          exact ssep-3 --lambda 1 -p sites                               | name=value
          exact ssep-3 --lambda 1 -p sites=2 -p sites=3                  | twice
          exact ssep-3 --lambda 1 -p left-in=0 -p right-in=0             | never fill
          exact sep-boundry --lambda 1                                   | mean 'sep-boundary'
          exact coin --lambda 1 -p p=1.5                                 | p must
          exact coin --lambda 1 --time 2.5                               | whole
          exact tasep-ring --lambda 1 -p particles=100                   | particles
          exact tasep-ring --lambda 1 --time 2.5                         | whole
          exact tasep-ring --distribution                                | 200000
          exact coin --affinity                                          | no Gallavotti
          exact coin --lambda 1 --format xml                             | --format
          exact coin --lamda 1                                           | --lambda
          exakt coin                                                     | exact
          list clonning                                                  | mean 'cloning'
          sample coin --lambda 1 --replicas 2                            | --sampler
          sample coin --lambda 1 --sampler direct --extrapolate walkers  | no walkers
          sample coin --tail 3 --sampler direct --extrapolate time       | --lambda
          sample coin --lambda 1 --sampler direct --rel-error 0          | --rel-error
          sample coin --lambda 1 --sampler direct --max-seconds 3        | --rel-error
          sample sep-bulk --distribution --sampler guided-cloning        | psi only
          sample coin --lambda 1 --sampler cloning -s walkers=0          | walkers
          sample coin --lambda 1 --sampler cloning -s walkers=1e12       | walkers
          sample coin --lambda 1 --sampler cloning -s interval=0.5       | interval
          sample coin --lambda 1 --sampler cloning -s dynamics=tilt      | mean 'tilted'
          sample coin --lambda 1 --sampler cloning --replicas 0          | replicas
          sample coin --lambda 1 --sampler cloning --threads 0           | threads
          sample coin --lambda 1 --sampler direct -s runs=-5             | runs
          sample coin --rate-function 0.6 --sampler direct               | windows
          sample coin --lambda 1 --sampler cloning -s bias=harmonic      | finite time
          sample coin --distribution --sampler tps -s spring=2           | harmonic
          sample coin --distribution --sampler tps -s spacing=0          | spacing
          sample heat-2 --lambda 0.01 --time 1e7 --sampler tps           | shorter time
          sample heat-2 --lambda 0.01 --sampler biased -p particles=500  | 100
          exact heat-1 --lambda 0.1 -p temp-left=0                       | temp-left
          exact heat-2 --distribution --range 0.2:0.8                    | range
          exact brownian-ring --lambda 1 -p step=1                       | step
          exact mrsos --distribution                                     | width
          exact mrsos --distribution -p observable=N                     | observable
          sample ssep-3 --lambda 1 --sampler direct -p sites=1e6         | sites
          sample ssep-3 --distribution --sampler biased --time 1e11      | limit
          sample sep-bulk --lambda 50 --time 1 --sampler cloning -s dynamics=tilted | limit
          validate --problem sep-bulk -p sites=1001                      | 1000
          validate --faults --problem ssep-1                             | no fault
          sample lorentz-driven --lambda 1 --sampler cloning -p centre-radius=0.7 | overlap
          sample lorentz-triangular --tail 3 --sampler direct -p spacing=1.9 | overlap
          sample lorentz-triangular --tail 3 --time 50 --sampler chaos-mh | 32 digits
          sample box-map --tail 3 --time 500 --sampler chaos-mh          | 450
          sample box-map --tail 3 --sampler chaos-mh -s log-z=2          | tilt
          sample epidemic --distribution --sampler cloning               | does not run
          exact lorentz-driven --lambda 1                                | symmetry
          exact ising-work --distribution -p spins=3                     | even
          exact fermions --distribution -p particles=60                  | particles
          sample box-map --tail 3 --sampler chaos-mh -s tilt=1 -s log-z=99 | log-z
          bench --problem heat-1 --lambda 2                              | infinite
          validate --resume                                              | --out
          check coin                                                     | either FILE
          check coin --command x                                         | --lambda
          check heat-1 --command x --lambda 2                            | infinite
          exact no-such-table.csv --lambda 1                             | no such file
          list --classpath no-such.jar                                   | no-such.jar
          sample coin --lambda 1 --sampler direct --spark local          | SPARK_HOME
          validate -p sites=3                                             | --problem
          bench --problem sep-bulk -p sites=1001                         | 1000
          bench --sampler tsp                                            | mean 'tps'
          compare no-such-file.json pom.xml                              | no-such-file.json
          compare pom.xml pom.xml                                        | no JMH result
          compare src/main src/main                                      | holds none
          compare a b --threshold=-1                                     | --threshold
          compare a b --format html                                      | --format
          bench --against pom.xml                                        | not a jar
          bench --threshold 5                                            | --against
          bench --problem coin --sampler direct -s walkers=5             | walkers
          bench --problem coin --trials 0                                | --trials
          report no-such-file.json                                       | no-such-file.json
          """)
  void getsExitCodeTwoAndOneLineThatNamesIt(String words, String culprit) {
    Invocation run = Invocation.of(words);
    assertEquals(2, run.code(), run.err());
    assertEquals("", run.out());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains(culprit), run.err());
  }

  @Test
  void aLineBreakInANameStaysOnTheLine() {
    assertEquals(1, Invocation.of("list", "a\nb\u001b[2J").err().lines().count());
  }

  @Property(tries = 100, seed = "1")
  void aRangeOfTenthsHitsBothEnds(
      @ForAll @IntRange(min = -50, max = 50) int from, @ForAll @IntRange(max = 50) int steps) {
    List<Double> values =
        NumberLists.list("--lambda", from / 10.0 + ":" + (from + steps) / 10.0 + ":0.1");
    assertEquals(
        IntStream.rangeClosed(from, from + steps).mapToObj(i -> i / 10.0).toList(), values);
  }
}
