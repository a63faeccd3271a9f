package org.paramine.smt.context;

import org.paramine.text.Vocabulary;

/** A source sentence as word ids and classes, which can be read past its ends. */
final class SourceWords {
  private static final int OUTSIDE = -2;

  private final int[] ids;
  private final int[] classOf;

  /** {@code ids} may hold {@link Vocabulary#ABSENT}, which is a class too. */
  SourceWords(int[] ids, int[] classOf) {
    this.ids = ids;
    this.classOf = classOf;
  }

  int size() {
    return ids.length;
  }

  int word(int position) {
    return position < 0 || position >= ids.length ? OUTSIDE : ids[position];
  }

  int wordClass(int position) {
    int word = word(position);
    return word < 0 ? word : classOf[word];
  }
}
