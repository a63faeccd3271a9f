package org.paramine.syntax.chunk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paramine.io.InputException;
import org.paramine.syntax.tag.Tagger;
import org.paramine.text.Language;

class EnglishChunkerTest {
  private static final Chunker CHUNKER =
      new EnglishChunker(Tagger.of(Language.ENGLISH).orElseThrow());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[NP The old bridge] [VP was finally rebuilt] [PP in] [NP 1902] .",
        "[NP i] [VP don 't want to eat] [NP my sister] [NP 's cake] .",
        "[NP she] [VP said] [SBAR that] [NP the soup] [VP was] [ADJP very hot] .",
        "[NP we] [VP gave] [PRT up] [SBAR because] [NP it] [VP rained] [ADVP heavily]",
        "[NP a well - known painter] [VP paid] [NP about $ 40]"
      })
  void followsTheConventionsOfConll(String bracketed) {
    assertThat(chunk(bracketed.replaceAll("\\[\\w+ |]", "")).bracketed()).isEqualTo(bracketed);
  }

  @Test
  void aPrepositionTakesInItsNounPhrases() {
    assertThat(chunk("he spoke to the cook and the driver in town .").withPrepositionsJoined())
        .containsExactly(
            new Chunk("NP", 0, 1),
            new Chunk("VP", 1, 2),
            new Chunk("PP", 2, 8),
            new Chunk("PP", 8, 10),
            new Chunk("O", 10, 11));
  }

  @Test
  void chunksCoverAnyTokens() {
    String[] words = "the big - , and dog 's ' to not run running $ 3 very 😀 ￭ of".split(" ");
    var random = new Random(1);
    List<String> tokens = new ArrayList<>();
    random.ints(5000, 0, words.length).forEach(i -> tokens.add(words[i]));
    int covered = 0;
    for (Chunk chunk : CHUNKER.chunk(tokens).chunks()) {
      assertThat(chunk.start()).isEqualTo(covered).isLessThan(chunk.end());
      covered = chunk.end();
    }
    assertThat(covered).isEqualTo(tokens.size());
  }

  @Test
  void anotherLanguageNeedsAModel() {
    assertThatThrownBy(() -> Chunker.open(Language.of("de"), null))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("German", "--chunker");
  }

  private static ChunkedSentence chunk(String sentence) {
    return CHUNKER.chunk(List.of(sentence.split(" ")));
  }
}
