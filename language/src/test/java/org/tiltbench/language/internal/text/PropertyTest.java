package org.tiltbench.language.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.language.internal.model.Event;
import org.tiltbench.language.internal.model.ModelException;

class PropertyTest {
  private static final String QUEUE =
      """
      ctmc
      const int n = 5;
      module queue
        x : [0..n];
        [] x < n -> 1 : (x' = x + 1);
      endmodule
      label "full" = x = n;
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      P=? [ F s=5 & srep=2 ]                      ; s=5&srep=2 ; ``         ; ``
      P=?[!"down" U "fail"]                       ; "fail"     ; "down"     ; ``
      P=? [ F<=0.2 !"minimum" ]                   ; !"minimum" ; ``         ; 0.2
      P=? [ x>0 U<=(T*3600) (x=n) ]               ; (x=n)      ; !(x>0)     ; (T*3600)
      P=? [ F<=T (x=n) ]                          ; (x=n)      ; ``         ; T
      "named": P=? [ !"a" & !"b" U<=10 count(A)=0 ] ; count(A)=0 ; !(!"a"&!"b") ; 10
      """)
  void theTwoFormsBecomeEvents(String text, String reach, String avoid, String time) {
    assertEquals(Optional.of(new Event.Text(reach, avoid, "", time)), Property.parse(text).event());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "P=? [ G x<3 ]",
        "P>0.5 [ F x=1 ]",
        "P=? [ F[1,2] x=1 ]",
        "P=? [ x=0 U>=3 x=1 ]",
        "S=? [ x=1 ]",
        "P=? [ F x=1",
        "P=? [ F P>0 [ F x=1 ] ]",
        "P=? [ F x= ]"
      })
  void otherFormsAreRefused(String text) {
    assertTrue(
        assertThrows(ModelException.class, () -> Property.parse(text))
            .getMessage()
            .startsWith("--property: "));
  }

  @Test
  void aFilesOwnDefinitionsAreWrittenOut() {
    Property.Listing listing =
        Property.read(
            "a.props",
            """
        const double T; // given
        const int k = 2;
        label "busy" = x >= k + 1;
        "steady": S=? [ "busy" ];
        P=? [ F<=T "busy" ]
        R{"r"}=? [ C<=T ]
        """,
            Map.of("T", "7"));
    assertEquals(Set.of("T", "k"), listing.constants());
    assertEquals(
        List.of(
            Optional.empty(),
            Optional.of(new Event.Text("x>=(2)+1", "", "", "7")),
            Optional.empty()),
        listing.properties().stream().map(Property::event).toList());
    assertEquals("steady", listing.properties().get(0).name());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      "ful"      ; did you mean 'full'
      full & x>1 ; needs double quotes
      x + 1      ; must be true or false
      count(x)=1 ; is for a lattice file
      y = 1      ; unknown name 'y'
      """)
  void aWrongEventSaysWhy(String reach, String cause) {
    String message =
        assertThrows(
                ModelException.class,
                () ->
                    ModelFile.parse("q.prism", QUEUE)
                        .event(Map.of(), new Event.Text(reach, "", "", "")))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void mutatedFilesAreReadOrRefused() {
    String text =
        "const int k = 2; label \"b\" = x >= k; \"p\": P=? [ !\"b\" U<=(k*3) x=min(k,4) ]; S=? [ x>1 ]";
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int i = 0; i < 3000; i++) {
      StringBuilder mutant = new StringBuilder(text);
      random
          .ints(2, 0, text.length() - 2)
          .forEach(
              place ->
                  mutant.replace(
                      place,
                      place + random.nextInt(2),
                      String.valueOf(text.charAt(random.nextInt(text.length())))));
      try {
        Property.read("a.props", mutant.toString(), Map.of());
      } catch (ModelException e) {
        refused++;
      }
    }
    assertTrue(refused > 100 && refused < 2900, refused + " were refused");
  }
}
