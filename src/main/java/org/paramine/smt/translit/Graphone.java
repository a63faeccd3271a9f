package org.paramine.smt.translit;

/** One letter of a word, and the letters that stand for it in the other script, if any. */
record Graphone(String source, String target) {
  /** As a word of an n-gram model. The source is one character, so no two units share a token. */
  String token() {
    return source + ":" + target;
  }
}
