package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** One run of the command line, in this process. */
record Invocation(int code, String out, String err) {
  static Invocation of(String words, String... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments =
        Stream.concat(Stream.of(words.split(" +")), Stream.of(more)).toArray(String[]::new);
    int code = Tiltbench.run(new PrintWriter(out), new PrintWriter(err, true), arguments);
    return new Invocation(code, out.toString(), err.toString());
  }

  /** The rows of a command that must succeed. */
  static List<CSVRecord> csv(String words, String... more) throws IOException {
    Invocation run = of(words + " --format csv", more);
    assertEquals(0, run.code, run.err);
    return CSVParser.parse(run.out, CSVFormat.RFC4180.builder().setHeader().get()).getRecords();
  }

  static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
