package org.tiltbench.cli.internal;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.tiltbench.reference.internal.NoExactAnswerException;
import org.tiltbench.reports.internal.gate.GateFormat;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.catalogue.Profile;
import org.tiltbench.validation.internal.catalogue.Typed;
import org.tiltbench.validation.internal.results.Provenance;
import picocli.CommandLine;
import picocli.CommandLine.Command;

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

  private Tiltbench() {}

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
      return new CommandLine(new Tiltbench())
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .registerConverter(Format.class, name -> constant("format", name, Format.class))
          .registerConverter(GateFormat.class, name -> constant("format", name, GateFormat.class))
          .registerConverter(Profile.class, name -> constant("profile", name, Profile.class))
          .setParameterExceptionHandler(
              (e, unused) -> complain(err, describe(e), ExitCode.BAD_INPUT))
          .setExecutionExceptionHandler((e, command, parsed) -> complain(err, e))
          .execute(arguments);
    } catch (VirtualMachineError | LinkageError e) {
      return complain(err, e);
    } finally {
      out.flush();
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
    if (failure instanceof BadInputException || failure instanceof NoExactAnswerException) {
      return complain(err, String.valueOf(failure.getMessage()), ExitCode.BAD_INPUT);
    }
    if (System.getenv("TILTBENCH_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    return complain(err, "crashed: " + failure, ExitCode.UNDECIDED);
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
