package org.tiltbench.cli.internal;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tiltbench.cli.internal.commands.BaselineCommand;
import org.tiltbench.cli.internal.commands.BenchCommand;
import org.tiltbench.cli.internal.commands.CheckCommand;
import org.tiltbench.cli.internal.commands.CompareCommand;
import org.tiltbench.cli.internal.commands.ExactCommand;
import org.tiltbench.cli.internal.commands.FiguresCommand;
import org.tiltbench.cli.internal.commands.ListCommand;
import org.tiltbench.cli.internal.commands.ReportCommand;
import org.tiltbench.cli.internal.commands.SampleCommand;
import org.tiltbench.cli.internal.commands.SuiteCommand;
import org.tiltbench.cli.internal.commands.ValidateCommand;
import org.tiltbench.cli.internal.output.ExitCode;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reports.internal.gate.GateFormat;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.Interruption;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.results.internal.text.RefusedFileException;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.SamplerPlugin;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.plugins.Plugins;
import org.tiltbench.validation.internal.problems.tables.ModelFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The program. */
@Command(
    name = "tiltbench",
    description = "Benchmarks and validation for large-deviation Monte Carlo.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Tiltbench.Version.class,
    subcommands = {
      SuiteCommand.class,
      ListCommand.class,
      ExactCommand.class,
      SampleCommand.class,
      ValidateCommand.class,
      CheckCommand.class,
      BenchCommand.class,
      FiguresCommand.class,
      CompareCommand.class,
      BaselineCommand.class,
      ReportCommand.class
    },
    exitCodeListHeading = "Exit codes:%n",
    exitCodeList = {
      "0:fine",
      "1:a check failed, or a regression",
      "2:bad input",
      "3:could not decide, or something crashed"
    })
public final class Tiltbench {
  private static final int LONGEST_MESSAGE = 400;

  @Option(
      names = "--classpath",
      scope = CommandLine.ScopeType.INHERIT,
      paramLabel = "JARS",
      description = "Jars or folders with plug-ins, separated as on a class path.")
  private List<String> classPath = new ArrayList<>();

  Tiltbench() {}

  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    int code = run(out, err, arguments);
    System.exit(
        System.out.checkError()
            ? complain(err, "cannot write the output", ExitCode.UNDECIDED)
            : code);
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    try {
      return commandLine(new Tiltbench())
          .setOut(out)
          .setErr(err)
          .setParameterExceptionHandler(
              (e, unused) -> complain(err, describe(e), ExitCode.BAD_INPUT))
          .setExecutionExceptionHandler((e, command, parsed) -> complain(err, e))
          .execute(arguments);
    } catch (VirtualMachineError | LinkageError | AssertionError e) {
      return complain(err, e);
    } finally {
      out.flush();
    }
  }

  static CommandLine commandLine(Tiltbench program) {
    return new CommandLine(program)
        .setExecutionStrategy(program::execute)
        .setExpandAtFiles(false)
        .registerConverter(Format.class, name -> constant("format", name, Format.class))
        .registerConverter(GateFormat.class, name -> constant("format", name, GateFormat.class))
        .registerConverter(Profile.class, name -> constant("profile", name, Profile.class));
  }

  /** The plug-ins are found through the thread's class loader, which new threads inherit. */
  private int execute(CommandLine.ParseResult parsed) {
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    List<Path> jars =
        classPath.stream()
            .flatMap(paths -> Stream.of(paths.split(File.pathSeparator, -1)))
            .filter(jar -> !jar.isEmpty())
            .map(Path::of)
            .toList();
    try (Plugins.Loader loader = new Plugins.Loader(jars)) {
      thread.setContextClassLoader(loader);
      PrintWriter err = parsed.commandSpec().commandLine().getErr();
      ModelFiles.warnTo(warning -> err.println(Table.oneLine(warning)));
      if (!jars.isEmpty()
          && Catalogue.plugins().problems().isEmpty()
          && Catalogue.plugins().plans().isEmpty()) {
        throw new BadInputException(
            "--classpath holds no plug-in: list its class in META-INF/services/"
                + SamplerPlugin.class.getName());
      }
      return new CommandLine.RunLast().execute(parsed);
    } catch (BadInputException | RefusedFileException | IOException e) {
      return complain(parsed.commandSpec().commandLine().getErr(), e);
    } finally {
      thread.setContextClassLoader(own);
      ModelFiles.forget();
    }
  }

  private static <E extends Enum<E>> E constant(String what, String name, Class<E> type) {
    try {
      return Typed.constant(what, name, type);
    } catch (BadInputException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }

  private static String describe(CommandLine.ParameterException e) {
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      return e.getMessage() + "; did you mean '" + unmatched.getSuggestions().get(0) + "'?";
    }
    return e.getMessage() + "; see --help";
  }

  private static int complain(PrintWriter err, Throwable failure) {
    if (failure instanceof BadInputException
        || failure instanceof RefusedFileException
        || failure instanceof NoExactAnswerException) {
      return complain(err, String.valueOf(failure.getMessage()), ExitCode.BAD_INPUT);
    }
    if (System.getenv("TILTBENCH_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    return complain(
        err,
        failure instanceof Interruption
            ? String.valueOf(failure.getMessage())
            : "crashed: " + failure,
        ExitCode.UNDECIDED);
  }

  private static int complain(PrintWriter err, String message, int code) {
    String line = Table.oneLine(message);
    err.println(
        "tiltbench: "
            + (line.length() > LONGEST_MESSAGE
                ? line.substring(0, LONGEST_MESSAGE) + "..."
                : line));
    return code;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"tiltbench " + Provenance.version()};
    }
  }
}
