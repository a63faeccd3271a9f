package org.paramine.text;

import org.paramine.io.InputException;

/** The two languages of a corpus or a system. */
public record LanguagePair(Language source, Language target) {
  /** The pair that a user named, which must be two different languages. */
  public static LanguagePair of(String source, String target) {
    var pair = new LanguagePair(Language.of(source), Language.of(target));
    if (pair.source.equals(pair.target)) {
      throw new InputException(
          "source and target are both " + pair.source.name() + "; name two different languages");
    }
    return pair;
  }

  public LanguagePair reversed() {
    return new LanguagePair(target, source);
  }

  @Override
  public String toString() {
    return source + "-" + target;
  }
}
