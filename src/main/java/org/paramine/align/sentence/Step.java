package org.paramine.align.sentence;

/**
 * The kinds of step that a path takes. A path remembers its last, because untranslated sentences
 * come in runs: a few that the translator left out, or a whole missing chapter that is skipped.
 */
final class Step {
  static final int PAIR = 0;
  static final int SOURCE_ONLY = 1;
  static final int SOURCE_SKIP = 2;
  static final int TARGET_ONLY = 3;
  static final int TARGET_SKIP = 4;
  static final int KINDS = 5;

  private Step() {}

  /** The kinds that can make the bead run from this one to {@link #last}. */
  static int first(Bead bead) {
    if (bead.isPair()) {
      return PAIR;
    }
    return bead.targetSize() == 0 ? SOURCE_ONLY : TARGET_ONLY;
  }

  static int last(Bead bead) {
    return bead.isPair() ? PAIR : first(bead) + 1;
  }
}
