package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.results.internal.stored.Verdict;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.judge.OutsideCheck;
import org.tiltbench.validation.internal.outside.Replica;
import org.tiltbench.validation.internal.outside.Submission;

/** {@code check} on results as other people have them. */
@Tag("slow")
class PublishedResultsTest {
  private static final String FILES = "src/test/resources/people/";
  private static final String DOT = FILES + "dot.csv";

  @TempDir Path folder;

  private static double psi(double lambda) {
    return (Math.sqrt(1 + 8 * Math.exp(lambda)) - 3) / 2;
  }

  private void assertGives(int code, String said, String words, String... more) {
    Invocation run = Invocation.of("check " + words + " --out " + folder.resolve("out"), more);
    assertTrue(run.code() == code && (run.out() + run.err()).contains(said), run::toString);
    assertFalse(code == 2 && Files.exists(folder.resolve("out").resolve("validation.json")));
  }

  private String file(String rows) throws IOException {
    return Files.writeString(folder.resolve("theirs.txt"), rows.replace('~', '\n') + "\n")
        .toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      one-row.csv                                | 1 | rests on the stated error bars
      pasted-stderr.csv                          | 2 | are identical
      stheta.csv                                 | 2 | --columns lambda=-s,psi=theta
      stheta.csv --columns lambda=-s,psi=theta   | 0 | pass
      stheta.csv --columns lambda=-1,psi=Theta   | 0 | pass
      stheta.csv --columns lambda=s,psi=theta    | 1 | opposite sign of lambda
      stheta.csv --columns lambda=-s,psi=thta    | 2 | it has s, theta
      stheta.csv --columns lambda=1,psi=1        | 2 | two meanings
      stheta.csv --columns lambda=1,log_p=2      | 2 | more than one quantity
      nohdr.txt                                  | 2 | --columns lambda=1,psi=2
      nohdr.txt --columns lambda=1,psi=2         | 0 | pass
      nohdr.txt --columns lambda=0,psi=1         | 2 | counted from 1
      nohdr.txt --columns lambda=1,psi=2,stderr=3 | 2 | only 2 columns
      """)
  void theirFilesAreJudgedOrRefusedWithAdvice(String words, int code, String said) {
    assertGives(code, said, DOT + " " + FILES + words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lambda,psi,stderr~0,0,0~1,0.8851,0.0005~-1,-0.5069,0.0003    |                                   | 0 | rests on
      lambda psi~1 0.8851(5)~-1 -5.069(3)e-1                       |                                   | 0 | rests on
      lambda;psi~1;0,8851 ± 0,0005                                 |                                   | 0 | rests on
      lambda,psi,stderr,samples~1,0.8851,0.0005,2                  |                                   | 3 | smaller ones
      lambda,psi,std_err~1,0.8851,0.0005                           |                                   | 3 | did you mean 'stderr'
      Table 2~1,0;-0,8851;0,0005                                   | --columns lambda=1,psi=-2,stderr=3 | 0 | pass
      1 oops~1 0.8851~1 0.8843                                     | --columns lambda=1,psi=2          | 2 | :1: column 2 must be a number
      -1,(0.5069),0.0003~1,0.8851,0.0005                           | --columns lambda=1,psi=2          | 2 | :1: column 2 must be a number
      Run~#DIV/0!,-0.5069~1,0.8851                                     | --columns lambda=1,psi=2          | 2 | :2: a cell holds
      lambda,psi~1,0.88465~1,0.88465                               |                                   | 0 | pass
      lambda,psi~1,0.88475~1,0.88475                               | --allowance 0.1%                  | 2 | identical
      lambda,psi~1,0.8841234~1,0.8857654~1,0.8841234~1,0.8857654   |                                   | 2 | copies of 2 values
      lambda,psi~1,1.8~1,1.8                                       |                                   | 1 | fail
      r,log_tail,stderr~5,-0.331,0.001~200,-959.829,0.001          | --time 10                         | 0 | pass
      r,log_tail,stderr~5,-0.331,0.001~1e14,-5,0.001               | --time 10                         | 3 | no exact answer at r = 1
      """)
  void soAreOthersOfTheirKind(String rows, String options, int code, String said)
      throws IOException {
    assertGives(code, said, DOT + " " + file(rows) + (options == null ? "" : " " + options));
  }

  @Test
  void statedBarsAlsoJudgeTheSymmetry() throws IOException {
    String walk =
        Files.writeString(folder.resolve("walk.csv"), "from,to,rate,q\na,a,1,1\na,a,1,-1\n")
            .toString();
    assertGives(0, "symmetry", walk + " " + file("lambda,psi~1,1.0864(3)~-1,1.0860(3)"));
  }

  @ParameterizedTest
  @CsvSource({"echo 0.8851, has no {seed}", "echo 0.8851 {seed}, ignore its seed"})
  @DisabledOnOs(OS.WINDOWS)
  void aProgramMustUseItsSeed(String command, String hint) {
    assertGives(2, hint, DOT + " --lambda 1 --replicas 3", "--command", command);
  }

  /** Four values that each have a bar of 0.3%, estimated from 30 samples. */
  private static int failures(int files, double factor) {
    OutsideCheck check =
        new OutsideCheck(
            Catalogue.problemEntry(DOT).create(Choice.of(DOT, List.of())),
            "theirs",
            Double.POSITIVE_INFINITY,
            0.02,
            0);
    Random random = new Random(1);
    int failures = 0;
    for (int i = 0; i < files; i++) {
      List<Replica> rows = new ArrayList<>();
      for (double lambda : new double[] {-1, -0.5, 0.5, 1}) {
        double[] samples =
            DoubleStream.generate(
                    () -> psi(lambda) * (factor + 0.003 * Math.sqrt(30) * random.nextGaussian()))
                .limit(30)
                .toArray();
        rows.add(
            new Replica(
                lambda,
                StatUtils.mean(samples),
                0,
                new Replica.ErrorBar(Math.sqrt(StatUtils.variance(samples) / 30), 0, Double.NaN),
                Double.NaN));
      }
      failures +=
          check.judge(new Submission(Quantity.PSI, rows, List.of(), "")).checks().get(0).verdict()
                  == Verdict.FAIL
              ? 1
              : 0;
    }
    return failures;
  }

  /** At the rate of 1 in 3,000 that is aimed at, more than 3 in 3,000 has a chance of 2%. */
  @Test
  void honestBarsSeldomFailAndCatchThreePercent() {
    int files = Integer.getInteger("files", 3000);
    int unjust = failures(files, 1);
    assertTrue(unjust <= files / 1000, unjust + " false failures");
    assertEquals(files / 20, failures(files / 20, 1.03));
    assertEquals(files / 20, failures(files / 20, 0.97));
  }
}
