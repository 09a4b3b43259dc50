package org.tiltbench.cli.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.cli.internal.output.ExitCode;
import org.tiltbench.reports.internal.text.Format;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.text.RefusedFileException;
import org.tiltbench.results.internal.text.Sheet;
import org.tiltbench.results.internal.text.TextFile;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.exact.ExactAnswer;
import org.tiltbench.validation.exact.ExactProblem;
import org.tiltbench.validation.internal.run.Progress;

/**
 * The table of exact answers that ships with the program. Its rows state the questions, and {@link
 * #main} computes their answers again.
 */
public final class AnswerTable {
  private static final List<String> COLUMNS =
      List.of(
          "problem",
          "parameters",
          "question",
          "at",
          "time",
          "reach",
          "avoid",
          "value",
          "error",
          "certified",
          "method",
          "published",
          "source");
  private static final Set<String> NUMBERS = Set.of("at", "time", "value", "error", "published");

  /** What the path of a model of the Quantitative Verification Benchmark Set starts with. */
  private static final String OUTSIDE = "qvbs/";

  private AnswerTable() {}

  /** One question, with the answer that is on record. */
  record Row(Map<String, String> cells) {
    String cell(String column) {
      return cells.getOrDefault(column, "");
    }

    double number(String column) {
      return Double.parseDouble(cell(column));
    }

    boolean outside() {
      return cell("problem").startsWith(OUTSIDE);
    }

    /** The paths of models start from this folder. */
    ExactAnswer computed(Path root) {
      String name = cell("problem");
      String[] parameters =
          Stream.of(cell("parameters").split(" ", -1))
              .filter(word -> !word.isEmpty())
              .toArray(String[]::new);
      ExactProblem problem =
          name.contains("/")
              ? ExactProblem.of(
                  root.resolve(outside() ? name.substring(OUTSIDE.length()) : name), parameters)
              : ExactProblem.of(name, parameters);
      return switch (cell("question")) {
        case "psi" -> problem.psi(number("at"));
        case "psi_t" -> problem.psi(number("at"), number("time"));
        case "rate" -> problem.rate(number("at"));
        case "cumulant" -> problem.cumulant(Integer.parseInt(cell("at")));
        case "log_p" -> problem.logProbability(number("at"), number("time"));
        case "log_tail" -> problem.logTail(number("at"), number("time"));
        case "log_reach" ->
            problem.logChance(
                cell("reach"),
                cell("avoid"),
                cell("time").isEmpty() ? Double.POSITIVE_INFINITY : number("time"));
        default -> throw new BadInputException("unknown question '" + cell("question") + "'");
      };
    }

    /** The error is rounded up to two digits. */
    Row with(ExactAnswer answer) {
      Map<String, String> renewed = new HashMap<>(cells);
      renewed.put("value", Double.toString(answer.value()));
      renewed.put(
          "error",
          BigDecimal.valueOf(answer.error()).round(new MathContext(2, RoundingMode.UP)).toString());
      renewed.put("certified", Boolean.toString(answer.certified()));
      return new Row(renewed);
    }

    private List<Object> typed() {
      return COLUMNS.stream()
          .<Object>map(
              column ->
                  NUMBERS.contains(column) && !cell(column).isEmpty()
                      ? (Object) number(column)
                      : cell(column))
          .toList();
    }
  }

  static List<Row> read(Path file) {
    Sheet sheet =
        new Sheet(TextFile.read(file), COLUMNS::equals, String.join(", ", COLUMNS), 100_000);
    return sheet.rows().stream()
        .map(
            row ->
                new Row(
                    IntStream.range(0, COLUMNS.size())
                        .boxed()
                        .collect(Collectors.toMap(COLUMNS::get, row::cell))))
        .toList();
  }

  /**
   * The file is written only once every row has its answer. Without the outside models, their rows
   * stay as they are.
   */
  static void renew(Path file, Path root, Optional<Path> outsideModels, Consumer<String> lines)
      throws IOException {
    List<Row> rows = read(file);
    Progress progress = new Progress(rows.size(), lines);
    List<List<Object>> renewed = new ArrayList<>();
    for (Row row : rows) {
      Optional<Path> models = row.outside() ? outsideModels : Optional.of(root);
      String what =
          String.join(
              " ", row.cell("problem"), row.cell("question"), row.cell("at") + row.cell("reach"));
      try {
        renewed.add(models.map(row::computed).map(row::with).orElse(row).typed());
      } catch (BadInputException | NumberFormatException e) {
        throw new BadInputException(what + ": " + e.getMessage());
      }
      progress.step(what + (models.isEmpty() ? ": kept, since its model is not here" : ""));
    }
    Path partial =
        Files.writeString(
            file.resolveSibling(file.getFileName() + ".partial"),
            Format.CSV.render(new Table(COLUMNS, renewed)));
    Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Takes the folder of the repository, and perhaps that of the outside models. */
  public static void main(String[] arguments) throws IOException {
    Path root = Path.of(arguments[0]);
    try {
      renew(
          root.resolve("answers/answers.csv"),
          root,
          Stream.of(arguments).skip(1).findFirst().map(Path::of),
          System.err::println);
    } catch (BadInputException | RefusedFileException e) {
      System.err.println("renew: " + e.getMessage());
      System.exit(ExitCode.BAD_INPUT);
    }
  }
}
