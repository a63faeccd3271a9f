package org.paramine.syntax.tag;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTagFormat;
import opennlp.tools.postag.POSTaggerME;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paramine.text.Language;

class TaggerTest {
  private static final Tagger TAGGER = Tagger.of(Language.ENGLISH).orElseThrow();

  @Test
  void theModelIsScoredAsOpenNlpScoresIt() throws IOException {
    var theirs =
        new POSTaggerME(
            new POSModel(getClass().getResource(TagModel.RESOURCE)), POSTagFormat.CUSTOM);
    var ours = new TagModel();
    for (String sentence :
        List.of(
            "Time flies like an arrow , but fruit flies like a banana .",
            "The old man the boats that Dr. Okafor can't book in 2031",
            "that that is is not what they saw her duck under",
            "Zorbly quenched glimmerings outflanked 3.5 % of NATO",
            "Run")) {
      String[] words = sentence.split(" ");
      assertThat(ours.tags(List.of(words))).isEqualTo(theirs.tag(words));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          i don 't know .              | PRON AUX PART VERB PUNCT
          i do n't know ￭.             | PRON AUX PART VERB PUNCT
          she won &apos;t come         | PRON AUX PART VERB
          it 's my sister 's car       | PRON AUX PRON NOUN PART NOUN
          we cannot stay               | PRON AUX VERB
          """)
  void contractionsAreTaggedHoweverTheyWereCut(String sentence, String tags) {
    assertThat(TAGGER.tags(List.of(sentence.split(" ")))).containsExactly(tags.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "Children,NOUN,child",
        "went,VERB,go",
        "been,AUX,be",
        "isn,AUX,be",
        "won,AUX,will",
        "won,VERB,win",
        "'m,AUX,be",
        "'t,PART,not",
        "cannot,AUX,cannot",
        "1990s,NOUN,1990s"
      })
  void lemmas(String token, String tag, String lemma) {
    assertThat(TAGGER.lemma(token, tag)).isEqualTo(lemma);
  }

  @Test
  void anEmptySentenceHasNoTags() {
    assertThat(TAGGER.tags(List.of())).isEmpty();
  }
}
