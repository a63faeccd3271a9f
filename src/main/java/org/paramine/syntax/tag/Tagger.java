package org.paramine.syntax.tag;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.paramine.text.Language;

/**
 * Gives tokens their Universal Dependencies tags and their lemmas. Tokens may be lower-cased,
 * escaped for Moses, or carry joiners. Thread-safe, and slow to make: keep it.
 */
public final class Tagger {
  private final TagModel model = new TagModel();
  private final Lemmas lemmas = new Lemmas();

  private Tagger() {}

  /** The tagger of a language. Only English has one. */
  public static Optional<Tagger> of(Language language) {
    return language.equals(Language.ENGLISH) ? Optional.of(new Tagger()) : Optional.empty();
  }

  public List<String> tags(List<String> tokens) {
    List<String> words = Spellings.of(tokens);
    String[] tags = model.tags(words);
    for (int i = 0; i < tags.length; i++) {
      int fusion = tags[i].indexOf('+');
      if (words.get(i).equals(Spellings.POSSESSIVE)) {
        tags[i] = "PART";
      } else if (fusion > 0) {
        tags[i] = tags[i].substring(0, fusion).intern();
      }
    }
    return List.of(tags);
  }

  /** The dictionary form, in lower case, of a token with one of the tags of {@link #tags}. */
  public String lemma(String token, String tag) {
    String word = Spellings.uncontracted(Spellings.folded(token), tag);
    return lemmas.of(word.toLowerCase(Locale.ROOT), tag);
  }
}
