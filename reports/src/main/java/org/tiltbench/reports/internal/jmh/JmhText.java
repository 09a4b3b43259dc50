package org.tiltbench.reports.internal.jmh;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiltbench.results.internal.text.TextFile;

/** Reads the aligned tables of {@code -rf text}, which also end each run in a console log. */
final class JmhText {
  private static final int LONGEST_LINE = 10_000;
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]{0,40}[mK]");
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)\\bBenchmark((?:\\h++\\([^()\\s]++\\))*+)\\h++Mode\\h++(?:Cnt|Samples)\\h++"
              + "(?:Score|Mean)\\h++(?:(?:Score|Mean)\\h)?Error\\h++Units\\b");
  private static final Pattern PARAM = Pattern.compile("\\(([^()\\s]++)\\)");
  private static final Pattern MODE = Pattern.compile("(?<=\\h)(thrpt|avgt|sample|ss)(?=\\h|$)");
  private static final String NUMBER =
      "-?[0-9]++(?:[.,][0-9]++)?(?:[eE][-+]?[0-9]++)?|NaN|Infinity";

  /** A console's encoding may have turned ±, ≈ and the raised digits into anything. */
  private static final Pattern NUMBERS =
      Pattern.compile(
          "\\h++(?:(?<count>[0-9]{1,18})\\h++)?"
              + "(?:(?<score>%1$s)|[^\\w\\h]\\S{0,2}\\h(?<rough>0|10\\S{1,12}))".formatted(NUMBER)
              + "(?:\\h*+(?:[^\\w\\h]{1,3}+\\h*+|(?<=\\h))(?<error>%1$s))?".formatted(NUMBER)
              + "(?:\\h++(?<unit>[^\\h0-9.,]\\S*+))?\\h*+");

  /**
   * A table's header.
   *
   * @param start where it begins, after what a build tool or a CI server puts before each line
   * @param params their titles, which end where their values do
   */
  private record Header(int start, List<MatchResult> params) {}

  private final TextFile file;
  private final List<Rows.Row> rows = new ArrayList<>();
  private long line;

  private JmhText(TextFile file) {
    this.file = file;
  }

  static boolean recognises(TextFile file) {
    return file.text().lines().anyMatch(text -> header(plain(text)).isPresent());
  }

  static List<JmhResult> read(TextFile file) {
    return new JmhText(file).results();
  }

  private static String plain(String text) {
    return text.indexOf('\033') < 0 ? text : COLOUR.matcher(text).replaceAll("");
  }

  private static Optional<Header> header(String text) {
    Matcher found = HEADER.matcher(text);
    return text.length() <= LONGEST_LINE && found.find()
        ? Optional.of(
            new Header(
                found.start(),
                PARAM.matcher(text).region(found.start(1), found.end(1)).results().toList()))
        : Optional.empty();
  }

  private List<JmhResult> results() {
    Header header = null;
    boolean inTable = false;
    for (Iterator<String> lines = file.text().lines().iterator(); lines.hasNext(); ) {
      String text = plain(lines.next());
      line++;
      Optional<Header> next = header(text);
      if (next.isPresent()) {
        header = next.get();
        inTable = true;
      } else if (header != null) {
        boolean added = add(header, text);
        boolean last = !lines.hasNext() && !file.text().endsWith("\n") && !text.isBlank();
        if (inTable && !added && (last || MODE.matcher(text).find())) {
          throw file.refusal(line, "this row of the table is cut off or damaged");
        }
        inTable = added;
      }
    }
    if (rows.isEmpty()) {
      throw file.refusal(line, "the table of benchmarks has no rows");
    }
    return Rows.results(file, Setup.Form.TEXT, rows);
  }

  /** Whether the line is a row. A parameter's value may be the name of a mode too. */
  private boolean add(Header header, String text) {
    Matcher mode = MODE.matcher(text);
    while (mode.find()) {
      Matcher numbers = NUMBERS.matcher(text).region(mode.end(), text.length());
      if (mode.start() > header.start() && numbers.matches()) {
        if (rows.size() == Rows.MOST) {
          throw file.refusal(line, "more than the limit of " + Rows.MOST + " rows");
        }
        Subject subject = subject(header, text.substring(0, mode.start()), mode.group());
        rows.add(new Rows.Row(line, subject, metric(numbers)));
        return true;
      }
    }
    return false;
  }

  private Subject subject(Header header, String text, String mode) {
    String[] words = text.substring(header.start()).strip().split("\\h++", -1);
    boolean oneWordEach = words.length == header.params().size() + 1;
    int from = text.indexOf(words[0], header.start()) + words[0].length();
    Map<String, String> params = new TreeMap<>();
    for (int i = 0; i < header.params().size(); i++) {
      MatchResult title = header.params().get(i);
      int to = Math.max(from, Math.min(title.end(), text.length()));
      params.put(title.group(1), oneWordEach ? words[i + 1] : text.substring(from, to).strip());
      from = to;
    }
    if (!oneWordEach && !text.substring(from).isBlank()) {
      throw file.refusal(line, "the parameters do not stand under their titles");
    }
    params.values().removeIf("N/A"::equals);
    return new Subject(words[0], params, mode, 1);
  }

  private static Metric metric(Matcher numbers) {
    String score = numbers.group("score");
    String count = numbers.group("count");
    String error = numbers.group("error");
    String unit = numbers.group("unit");
    return new Metric(
        score == null ? rough(numbers.group("rough")) : number(score),
        unit == null ? "" : unit,
        List.of(),
        Spread.ofScoreError(
            count == null ? 1 : Long.parseLong(count), error == null ? Double.NaN : number(error)));
  }

  /** JMH groups no thousands, so a comma is the decimal mark. */
  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }

  /** A score too small for three decimals is printed as a power of ten. */
  private static double rough(String text) {
    String power = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-');
    return power.matches("10-[0-9]{1,3}") ? Double.parseDouble("1e" + power.substring(2)) : 0;
  }
}
