package org.paramine.text.token;

import org.paramine.text.Language;

/** The side of an apostrophe between two letters that is the shortened word. */
enum Elision {
  /** As in French {@code l'eau}. */
  BEFORE,
  /** As in English {@code it's}. */
  AFTER,
  /** The language has no rule. */
  NONE;

  static Elision of(Language language) {
    return switch (language.code()) {
      case "en" -> AFTER;
      case "fr", "it", "ca", "ga" -> BEFORE;
      default -> NONE;
    };
  }
}
