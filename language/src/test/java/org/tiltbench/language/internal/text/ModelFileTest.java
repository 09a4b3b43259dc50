package org.tiltbench.language.internal.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.language.internal.model.Expression;
import org.tiltbench.language.internal.model.ModelException;
import org.tiltbench.language.internal.model.Rules;

class ModelFileTest {
  private static final String HEAD = "ctmc module m x : [0..3]; ";

  private static Rules rules(String name, String text) {
    ModelFile file = ModelFile.parse(name, text.replace("\\n", "\n"));
    return file.rules(Map.of(), file.rewards().stream().findFirst());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1 + 2 * 3 - 4 / 8                       ; 6.5
          8 - 2 - 1                               ; 5
          -2 ^ 2 + 2 ^ 3 ^ 2                      ; 68
          22 / 7 > 3 ? 1 : 0                      ; 1
          !1 = 2 & true ? 1 : 0                   ; 1
          true | false & false ? 1 : 0            ; 1
          false => false => false ? 1 : 0         ; 1
          false <=> true | true ? 1 : 2 < 3 ? 4 : 5 ; 4
          min(3, 1, 2) + max(1.5, 0) + mod(-1, 5) ; 6.5
          floor(-1.5) + ceil(1.2) + round(-1.5)   ; -1
          func(pow, 2, 0.5) * log(8, 2) / sqrt(2) ; 3
          1.e1 + .5                               ; 10.5
          """)
  void expressionsMeanWhatPrismsManualSays(String text, double value) {
    Expression rate =
        rules("a.prism", HEAD + "[] true -> " + text + " : true; endmodule").moves().get(0).rate();
    assertEquals(value, ((Expression.Constant) rate).value(), 1e-14);
  }

  @Test
  void aFormulaIsWrittenOutBeforeItsModuleIsRenamed() {
    Rules rules =
        rules(
            "a.sm",
            "ctmc formula room = x < 3; module m x : [0..3]; [a] room -> 2 : (x' = x + 1); endmodule module n = m [x = y, a = b] endmodule");
    List<Integer> read = new ArrayList<>();
    rules.moves().get(1).guard().reads(read::add);
    assertEquals(List.of(1), read);
  }

  @Test
  void aStartRepeatsOrFillsAndAnInitBlockMayNameOneState() {
    String rest = "\\nchain 5\\nstates A+ b\\nbulk A+ -> b rate 1";
    assertArrayEquals(new int[] {1, 0, 1, 0, 1}, rules("a.lattice", "start b A+" + rest).start());
    assertArrayEquals(
        new int[] {1, 0, 0, 0, 0}, rules("a.lattice", "start b A+ ..." + rest).start());
    assertArrayEquals(
        new int[] {2, 1},
        rules("a.pm", HEAD + "b : bool; endmodule init x = 2 & b endinit").start());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          a.lattice | chian 4                                                         | a.lattice:1:1: unknown statement 'chian'; did you mean 'chain'?
          a.lattice | chain 4\\nstates up down\\nstart up\\nbulk up -> dwon rate 1       | 4:12: unknown state 'dwon'; did you mean 'down'?
          a.lattice | param hop = 1\\nchain 4\\nstates 0 1\\nstart 0\\nleft 0 -> 1 rate hpo | unknown name 'hpo'; did you mean 'hop'?
          a.lattice | chain 4\\nstates 0 1\\nstart 0\\nbulk 1 0 -> 1 rate 1              | expected 2 states after the arrow
          a.lattice | ring 4\\nstates 0 1\\nstart 0\\nleft 0 -> 1 rate 1                 | a ring has no left edge
          a.lattice | chain 4\\nstates 0 1\\nstart 0\\nbulk 0 -> 1 rate -1               | a rate must be 0, or from 1e-100 up
          a.lattice | grid 1000 1000\\nstates 0 1\\nstart 0\\nbulk 0 -> 1 rate 1         | more than the limit of 100000 sites
          a.lattice | chain 4\\nstates 0 1\\nbulk 0 -> 1 rate 1                         | no line gives the start
          a.prism   | mdp module m x : bool; endmodule                                | a nondeterministic model (mdp)
          a.prism   | pta module m x : clock; endmodule                               | a timed model (pta)
          a.prism   | HEAD endmodule system m endsystem                               | system blocks are not supported
          a.prism   | HEAD endmodule init x < 2 endinit                               | several initial states
          a.prism   | HEAD [] x -> true; endmodule                                    | 1:31: a guard must be true or false
          a.prism   | HEAD [] true -> (x' = x / 2); endmodule                         | the new value of x must be a whole number
          a.prism   | HEAD [] true -> 1 : (x = 1); endmodule                          | expected a prime
          a.prism   | HEAD endmodule module n y : bool; [] y -> (x' = 1); endmodule   | 'x' belongs to the module 'm'
          a.prism   | HEAD [go] true -> true; endmodule rewards [og] true : 1; endrewards | unknown action 'og'; did you mean 'go'?
          a.prism   | const a = b; const b = a; HEAD endmodule                        | is defined by itself
          a.prism   | const n; ctmc module m x : [0..n]; endmodule                    | n has no value; give it one with -p n=VALUE
          """)
  void aRefusalSaysWhereAndWhy(String name, String text, String expected) {
    String message =
        assertThrows(ModelException.class, () -> rules(name, text.replace("HEAD", HEAD)))
            .getMessage();
    assertTrue(message.startsWith(name + ":") && message.contains(expected), message);
  }

  @Test
  void whatWouldExplodeIsRefused() {
    StringBuilder doubling = new StringBuilder("formula f0 = x;");
    StringBuilder product = new StringBuilder();
    for (int i = 1; i <= 60; i++) {
      doubling.append("formula f%d = f%d + f%d;".formatted(i, i - 1, i - 1));
      product.append("module n%d [a] true -> 1 : true + 2 : true; endmodule ".formatted(i));
    }
    for (String text :
        List.of(
            doubling + HEAD + "[] f60 > 0 -> true; endmodule",
            product + HEAD + "endmodule",
            HEAD + "[] " + "(".repeat(100_000),
            HEAD + "[] " + "!".repeat(100_000),
            HEAD + "[] x" + "+x".repeat(100_000))) {
      assertTrue(
          assertThrows(ModelException.class, () -> rules("a.prism", text))
              .getMessage()
              .contains("the limit of"));
    }
  }

  /** Whatever is done to a file, it is read or refused with a place. */
  @Property(tries = 1500, seed = "1")
  void noMutationCrashesAParser(@ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> names =
        List.of("contact.lattice", "south-east.lattice", "futile.prism", "retries.pm");
    String name = names.get(random.nextInt(names.size()));
    List<String> words =
        new ArrayList<>(
            List.of(Files.readString(Path.of("../examples", name)).split("\\b|(?<=\\W)", -1)));
    for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
      int place = random.nextInt(words.size());
      List<String> others =
          List.of(
              "",
              words.get(random.nextInt(words.size())),
              words.get(place) + words.get(place),
              "1e999",
              "-",
              "0",
              "99999999999",
              Character.toString(random.nextInt(1, 0x2300)));
      words.set(place, others.get(random.nextInt(others.size())));
    }
    try {
      Rules rules = rules(name, String.join("", words));
      assertTrue(
          rules.moves().stream()
              .flatMap(move -> move.updates().stream())
              .allMatch(update -> update.variable() < rules.start().length));
    } catch (ModelException refusal) {
      assertTrue(
          refusal.getMessage().matches("(?s)" + name + ":\\d+:\\d+: .+"), refusal::getMessage);
    }
  }
}
