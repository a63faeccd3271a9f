package org.paramine.smt.preorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paramine.io.InputException;
import org.paramine.io.Progress;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.preorder.rules.RuleFile;
import org.paramine.syntax.Analysis;
import org.paramine.syntax.Word;
import org.paramine.text.Language;
import org.paramine.text.Spaces;

/** The first three orders are those of the Hindi in a tutorial on English-Hindi translation. */
class RuleOrderTest {
  private static RuleFile verbFinal;
  private static RuleOrder english;

  @BeforeAll
  static void open() throws IOException {
    verbFinal = RuleFile.named(RuleFile.VERB_FINAL, Progress.SILENT);
    english = RuleOrder.open(verbFinal, Language.ENGLISH, null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Ayodhya is situated on the banks of the sacred river Sarayu .;\
          3/nsubj:pass 3/aux:pass 0/root 6/case 6/det 3/obl 10/case 10/det 10/amod 6/nmod \
          10/appos 3/punct;\
          Ayodhya the sacred river Sarayu of the banks on situated is .
          I bought a pen from the market;2/nsubj 0/root 4/det 2/obj 7/case 7/det 2/obl;\
          I the market from a pen bought
          Oracle bought Sun Microsystems in 2010;2/nsubj 0/root 4/compound 2/obj 6/case 2/obl;\
          Oracle 2010 in Sun Microsystems bought
          She has been reading books .;4/nsubj 4/aux 4/aux 0/root 4/obj 4/punct;\
          She books reading been has .
          He said that she sells cars .;2/nsubj 0/root 5/mark 5/nsubj 2/ccomp 5/obj 2/punct;\
          He she cars sells that said .
          """)
  void chunksAndDependenciesBothPutTheVerbLast(String text, String arcs, String expected)
      throws IOException {
    List<String> tokens = Spaces.split(text);
    RuleOrder withoutChunker = RuleOrder.open(verbFinal, Language.of("sw"), null);

    assertThat(english.best(Sentence.of(tokens)).apply(tokens)).isEqualTo(Spaces.split(expected));
    assertThat(withoutChunker.best(parsed(tokens, arcs)).apply(tokens))
        .isEqualTo(Spaces.split(expected));
  }

  @Test
  void headsStillPointAtTheirWordsAfterwards() {
    Sentence sentence = parsed(List.of("I", "like", "tea"), "2/nsubj 0/root 2/obj");

    Analysis moved = english.best(sentence).apply(sentence.analysis());

    assertThat(moved.tokens()).containsExactly("I", "tea", "like");
    assertThat(moved.words()).extracting(Word::head).containsExactly(2, 2, Word.NO_HEAD);
  }

  @Test
  void plainTextWithoutAChunkerIsRefusedUnlessItIsBlank() throws IOException {
    RuleOrder rules = RuleOrder.open(verbFinal, Language.of("sw"), null);

    assertThat(rules.best(Sentence.of(List.of()))).isEqualTo(new Order());
    assertThatThrownBy(() -> rules.best(Sentence.of(List.of("ninapenda", "chai"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("CoNLL-U");
  }

  private static Sentence parsed(List<String> tokens, String arcs) {
    Word[] words = new Word[tokens.size()];
    for (int i = 0; i < words.length; i++) {
      String[] arc = Spaces.split(arcs).get(i).split("/");
      words[i] = new Word(tokens.get(i), null, null, arc[1], Integer.parseInt(arc[0]) - 1);
    }
    return new Sentence(tokens, List.of(), new Analysis(List.of(words), null));
  }
}
