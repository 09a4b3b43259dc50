package org.tiltbench.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tiltbench.benchmarks.internal.accuracy.AccuracyJobs;
import org.tiltbench.benchmarks.internal.accuracy.AsymptoticJobs;
import org.tiltbench.benchmarks.internal.accuracy.CorpusJobs;
import org.tiltbench.benchmarks.internal.accuracy.GuideJobs;
import org.tiltbench.benchmarks.internal.accuracy.Races;
import org.tiltbench.benchmarks.internal.harness.Job;
import org.tiltbench.benchmarks.internal.harness.Overrides;
import org.tiltbench.benchmarks.internal.harness.Race;
import org.tiltbench.benchmarks.internal.speed.SpeedJobs;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.problems.Problem;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which benchmarks run, and at what size. */
public final class Benchmarks {
  /** Enough turns that a slowdown of a quarter stands out from the noise of a shared machine. */
  private static final int FORKS_BY_TURNS = 8;

  @Mixin private Pairs pairs = new Pairs();

  @Option(
      names = {"-s", "--setting"},
      paramLabel = "NAME=VALUE",
      description = "Changes a setting of those samplers.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--lambda",
      paramLabel = "LIST",
      description = "These tilts instead of each problem's own.")
  private @Nullable String lambdas;

  @Option(
      names = "--rank",
      description = "Only rank the samplers, at budgets up to about a second a trial.")
  private boolean rank;

  @Option(
      names = "--tail",
      paramLabel = "LIST",
      description = "Rank them on P(Q > r) at these thresholds.")
  private @Nullable String thresholds;

  @Option(
      names = "--ladder",
      description = "Run the selection over a ladder of budgets, for the time to 1%% error.")
  private boolean ladder;

  @Option(
      names = "--calibration",
      description =
          "See whether the samplers notice when they are wrong: on random models, or on the selection.")
  private boolean calibration;

  @Option(names = "--guides", description = "Measure what guided cloning gains over plain cloning.")
  private boolean guides;

  @Option(
      names = "--scaling",
      description = "Time cloning against its threads, walkers and duration.")
  private boolean scaling;

  @Option(
      names = "--rule-files",
      description =
          "Time the simulator of lattice files and PRISM files; with --calibration, calibrate on such files.")
  private boolean ruleFiles;

  @Option(names = "--kernels", description = "Time the kernels and MBAR.")
  private boolean kernels;

  @Option(names = "--convergence", description = "Fit the error against 1/T and 1/walkers.")
  private boolean convergence;

  @Option(names = "--tails", description = "Measure the cost of the box map's tail against time.")
  private boolean tails;

  @Option(
      names = "--c-baseline",
      description = "Time plain cloning beside the C baseline; needs cc.")
  private boolean againstC;

  @Option(
      names = "--forks",
      paramLabel = "N",
      description = "JVMs for each benchmark; 0 runs them in this one.")
  private @Nullable Integer forks;

  @Option(
      names = "--work",
      paramLabel = "MOVES",
      description = "Moves in one trial, or in one at the highest budget of --rank or --ladder.")
  private @Nullable String work;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Trials in each fork. With --rank, every sampler then gets so many.")
  private @Nullable Integer trials;

  private boolean selected() {
    return pairs.given() || lambdas != null || !settings.isEmpty();
  }

  private boolean ranks() {
    return rank || thresholds != null || ofEvents();
  }

  /** An event has no tilts, so it is only ranked. */
  private boolean ofEvents() {
    return !pairs.names().isEmpty()
        && pairs.swept().problems().stream().allMatch(Problem::hasEvent);
  }

  private boolean choosesGroup() {
    return ranks()
        || ladder
        || kernels
        || convergence
        || tails
        || againstC
        || calibration
        || guides
        || scaling
        || ruleFiles;
  }

  private static List<Double> numbers(String option, @Nullable String list) {
    return list == null ? List.of() : NumberLists.list(option, list);
  }

  /** The parameters that were given as lists. */
  public List<String> swept() {
    return pairs.sweeps().stream().flatMap(sweep -> sweep.swept().stream()).distinct().toList();
  }

  /**
   * Unasked, those of the suite if nothing is chosen, and those of one problem if it has several
   * samplers and no size is set.
   */
  public List<Race> races(Effort effort, boolean twoBuilds) {
    if (ranks() && (twoBuilds || (forks != null && forks > 0))) {
      throw new BadInputException(
          "--rank and --tail run in this JVM, so they go with neither --forks nor --against");
    }
    Races races = new Races(effort.profile, effort.seed, overrides(twoBuilds));
    boolean unasked = !choosesGroup() && !twoBuilds && work == null && trials == null;
    if (!ranks() && !unasked) {
      return List.of();
    }
    if (!selected() && thresholds == null) {
      return races.telling(unasked);
    }
    Selection selection = pairs.swept().withSettings(settings);
    return ranks() || (pairs.names().size() == 1 && selection.samplers().size() > 1)
        ? races.of(selection, numbers("--lambda", lambdas), numbers("--tail", thresholds))
        : List.of();
  }

  /** With nothing chosen, those of the suite; or for two builds, the kernels and one problem. */
  public List<Job> jobs(Effort effort, boolean twoBuilds) {
    Overrides overrides = overrides(twoBuilds);
    AccuracyJobs accuracy = new AccuracyJobs(effort.profile, effort.seed, overrides);
    AsymptoticJobs asymptotic = new AsymptoticJobs(effort.profile, effort.seed, overrides);
    SpeedJobs speed = new SpeedJobs(effort.profile, overrides);
    boolean selected = selected();
    boolean nothing = !selected && !choosesGroup();
    boolean everything = nothing && !twoBuilds;
    Selection showcase = Selection.of(List.of("sep-boundary"), List.of(), List.of());
    Selection selection = pairs.swept().withSettings(settings);
    List<Double> tilts = numbers("--lambda", lambdas);
    List<Job> jobs = new ArrayList<>();
    if (calibration && !selected) {
      CorpusJobs corpus = new CorpusJobs(effort.profile, effort.seed, overrides);
      jobs.addAll(ruleFiles ? corpus.ofRules() : corpus.all());
    } else if (calibration) {
      jobs.addAll(accuracy.calibration(selection, tilts));
    } else if ((selected && !ladder && !ranks()) || everything) {
      jobs.addAll(accuracy.grid(selection, tilts));
    } else if (nothing) {
      jobs.addAll(accuracy.grid(showcase, List.of(0.3)));
    }
    if (ladder || everything) {
      jobs.addAll(
          accuracy.ladder(
              selected || effort.profile != Profile.QUICK ? selection : showcase, tilts));
    }
    if (convergence || everything) {
      jobs.addAll(asymptotic.convergence());
    }
    if (tails || everything) {
      jobs.addAll(asymptotic.tails());
    }
    if (kernels || nothing) {
      jobs.addAll(speed.kernels());
    }
    if (guides) {
      jobs.addAll(new GuideJobs(effort.profile, effort.seed, overrides).all());
    }
    if (ruleFiles && !calibration) {
      jobs.addAll(speed.rules());
    }
    if (scaling) {
      jobs.addAll(speed.scaling());
    }
    if (againstC) {
      jobs.addAll(speed.againstC());
    }
    return jobs;
  }

  private Overrides overrides(boolean twoBuilds) {
    if (twoBuilds && forks != null) {
      Require.within("with --against, --forks", forks, 2, 100);
    }
    OptionalInt usual = twoBuilds ? OptionalInt.of(FORKS_BY_TURNS) : OptionalInt.empty();
    return new Overrides(
        forks == null ? usual : OptionalInt.of(forks),
        work == null ? OptionalDouble.empty() : OptionalDouble.of(Typed.number("--work", work)),
        trials == null ? OptionalInt.empty() : OptionalInt.of(trials));
  }
}
