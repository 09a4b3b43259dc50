package org.tiltbench.benchmarks.internal;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.questions.Driver;

/** Plain cloning in C and in Java by turns, so that the machine's drift cancels in their ratio. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class AgainstCBenchmark {
  private static final double DURATION = 4000;

  @Param({"8", "32"})
  public int sites;

  private final Workers oneThread = Workers.of(1);
  private CBaseline baseline;
  private Driver driver;
  private Driver ofRules;
  private CBaseline.Result inC;
  private List<Estimate> inJava = List.of();
  private long replica;

  @Setup(Level.Trial)
  public void compile() throws IOException, InterruptedException {
    baseline = new CBaseline();
    Choice sampler =
        Choice.parse("cloning dynamics=plain")
            .with("walkers", Integer.toString(KernelBenchmark.WALKERS))
            .with("interval", Double.toString(KernelBenchmark.INTERVAL))
            .with("duration", Double.toString(DURATION));
    driver =
        Catalogue.driver(Catalogue.problem(Choice.parse("sep-boundary sites=" + sites)), sampler);
    ofRules = Catalogue.driver(RuleModels.exclusion(sites), sampler);
  }

  @Setup(Level.Iteration)
  public void runC() throws IOException, InterruptedException {
    inC =
        baseline.run(
            sites,
            KernelBenchmark.LAMBDA,
            KernelBenchmark.WALKERS,
            KernelBenchmark.INTERVAL,
            DURATION,
            ++replica);
  }

  @Benchmark
  public void plainCloning() {
    run(driver);
  }

  /** The same process, from a lattice file. */
  @Benchmark
  public void plainCloningOfRules() {
    run(ofRules);
  }

  private void run(Driver sampler) {
    inJava =
        sampler.estimate(
            new Question.Psi(List.of(KernelBenchmark.LAMBDA)),
            new Run(new Seed(ForkNumbers.current()).child(replica), 1, oneThread));
  }

  @TearDown(Level.Iteration)
  public void report() {
    Estimate java = inJava.get(0);
    SecondaryMetrics.report("speedup", inC.cpuSeconds() / java.cost().cpuSeconds(), "x");
    SecondaryMetrics.report("c_cpu_seconds", inC.cpuSeconds(), "s");
    SecondaryMetrics.report("cpu_seconds", java.cost().cpuSeconds(), "s");
    SecondaryMetrics.report("c_psi", inC.psi(), "psi");
    SecondaryMetrics.report("psi", java.value(), "psi");
  }

  @TearDown(Level.Trial)
  public void clean() throws IOException {
    baseline.close();
  }
}
