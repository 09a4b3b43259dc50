package org.tiltbench.results.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
  private static List<Double> column(String text) {
    Sheet sheet =
        new Sheet(
            new TextFile(Path.of("t"), text),
            names -> names.containsAll(List.of("a", "b")),
            "a and b",
            3);
    int b = sheet.column("b");
    Numerals numerals = sheet.numerals(b);
    return sheet.rows().stream().map(row -> numerals.number(row, b)).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b\nx,1.250\ny,-0.001",
        "Title, with a comma\r\n\r\n B ; A \r\n1,250;x\r\n# gone\r\n\r\n-1,0D-3;y\r\n",
        "# a b\nx   1.25\n  y\t−1e-3\n",
        "# a b\n\"b\",\"a\"\n\"1,250\",\"x, y\"\n\"-0,001\",y\nb,a\n",
        "\ta\tb\n1\tx\t+1.25\n2\ty\t-.001\n",
        "```csv\na,b\nx,125%\ny,-1/1000\n```\n",
        "| a | b |\n|---|---|\n| x | 1.25 |\n| y | -0.001 |\n",
        "a b\r\"x y\" 1.25\ry -0.001\r"
      })
  void aTableIsReadHoweverItWasSaved(String text) {
    assertEquals(List.of(1.25, -0.001), column(text));
  }

  @Test
  void otherCellsSettleAThousandsSeparator() {
    assertEquals(List.of(1250.0, 0.5, 1234567.0), column("a;b\nx;1.250\ny;0,5\nz;1.234.567"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a;b/x;1.250 | t:2: '1.250' may be",
        "a,b/x,0,5 | t:2: 3 cells",
        "a,b/x,1//y, | t:4: b is missing",
        "a,b/x,1.2.3 | t:2: b must be a number",
        "a,b/x,1/y,\"2 | t:3: a quotation",
        "a,b,B/x,1,2 | t:1: the columns",
        "a,b/x,1/x,1/x,1/x,1 | t:5: more than the limit",
        "a,c/x,1 | t:1: found no header"
      })
  void whatIsAmbiguousOrBrokenIsRefusedWithItsLine(String text, String message) {
    String refusal =
        assertThrows(RefusedFileException.class, () -> column(text.replace('/', '\n')))
            .getMessage();
    assertTrue(refusal.startsWith(message), refusal);
  }

  @Property(tries = 200, seed = "1")
  void everyNumberSurvivesADecimalComma(@ForAll long bits) {
    double number = Double.longBitsToDouble(bits);
    assertEquals(List.of(number), column("a;b\nx;" + Double.toString(number).replace('.', ',')));
  }
}
