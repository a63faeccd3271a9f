package org.paramine.smt.rule;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paramine.testing.Cli;

class GrammarFileTest {
  /** The tutorial's rules, and NP -> DT NN, which its derivation uses but its list lacks. */
  private static final String ENGLISH_HINDI =
      """
      # English to Hindi
      S -> [NP] [VP] ||| [NP] [VP]
      VP -> [V] ||| [V]
      VP -> [V] [NP] ||| [NP] [V]
      VP -> [V] [NP] [PP] ||| [PP] [NP] [V]
      NP -> [NN] ||| [NN]
      NP -> [PRP] ||| [PRP]
      NP -> [DT] [NN] ||| [DT] [NN]
      PP -> [IN] [NP] ||| [NP] [IN]

      NN -> market ||| बाजार
      NN -> pen ||| कलम
      PRP -> I ||| मैंने
      V -> bought ||| खरीदी
      IN -> from ||| से
      DT -> the ||| ε
      DT -> a |||
      """;

  @TempDir Path folder;

  private Cli translate(String grammar, String text, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("grammar.txt"), grammar);
    return Cli.runWithInput(
        text, Stream.concat(Stream.of("translate", file), Stream.of(options)).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "I bought a pen from the market, मैंने बाजार से कलम खरीदी",
    "I bought a book from the market, मैंने बाजार से book खरीदी",
    "from the market, बाजार से",
    "I bought a pen I bought, मैंने कलम खरीदी मैंने खरीदी"
  })
  void theTutorialsGrammarTranslates(String english, String hindi) throws IOException {
    assertThat(translate(ENGLISH_HINDI, english).out().strip()).isEqualTo(hindi);
  }

  @Test
  void weightsRankTranslationsAndNumbersTellGapsApart() throws IOException {
    String grammar =
        """
        NP -> [NP,1] of [NP,2] ||| [NP,2] ka [NP,1] ||| 0.25
        NP -> [NP,1] of [NP,2] ||| [NP,2] ki [NP,1] ||| 0,5
        NP -> pen ||| kalam
        NP -> Ram ||| ram
        """;

    assertThat(translate(grammar, "pen of Ram", "--nbest", 2).out().lines())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("0 ||| ram ki kalam ||| Grammar0= -0.693"),
            second -> assertThat(second).startsWith("0 ||| ram ka kalam ||| Grammar0= -1.386"));
    assertThat(translate(grammar, "pen of Ram", "--alignment").out().strip())
        .isEqualTo("ram |2-2| ki |1-1| kalam |0-0|");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "A -> a; this is no rule",
        "A -> ||| a; source is empty",
        "A -> [S] [S] ||| [S] [S]; number them",
        "A -> [S] a ||| [B]; differ in their gaps",
        "A -> [S, 1] a ||| [S, 1]; is no gap",
        "A -> a ||| b ||| -2; is no weight",
        "A -> [S] ||| [S]; lead in a circle among S, A"
      })
  void faultsAreNamed(String row, String message) throws IOException {
    Cli run = translate("S -> [A] ||| [A]\n" + row, "a");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("grammar.txt", message);
  }

  @Test
  void aMisspeltLabelIsWarnedOf() throws IOException {
    assertThat(translate("S -> a [NQ] ||| [NQ]", "a").err()).contains("no rule has the label NQ");
  }
}
