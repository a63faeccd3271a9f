package org.paramine.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sentence as the user's own tools analysed it. */
public record Analysis(List<Word> words, @Nullable Tree tree) {
  /** Of a sentence that nothing is known of. */
  public static Analysis bare(List<String> tokens) {
    return new Analysis(
        tokens.stream().map(form -> new Word(form, null, null, null, Word.NO_HEAD)).toList(), null);
  }

  /** The same analysis with the words spelt otherwise. */
  public Analysis withTokens(List<String> tokens) {
    List<Word> respelt = new ArrayList<>(words.size());
    for (Word word : words) {
      String form = tokens.get(respelt.size());
      respelt.add(new Word(form, word.lemma(), word.tag(), word.relation(), word.head()));
    }
    return new Analysis(respelt, tree);
  }

  public List<String> tokens() {
    return words.stream().map(Word::form).toList();
  }
}
