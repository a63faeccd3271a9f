package org.paramine.align.sentence;

/** The kinds of bead. A path remembers its last, because untranslated sentences come in runs. */
final class Step {
  static final int PAIR = 0;
  static final int SOURCE_ONLY = 1;
  static final int TARGET_ONLY = 2;
  static final int KINDS = 3;

  private Step() {}

  static int of(int sourceSize, int targetSize) {
    if (sourceSize == 0) {
      return TARGET_ONLY;
    }
    return targetSize == 0 ? SOURCE_ONLY : PAIR;
  }

  static int of(Bead bead) {
    return of(bead.sourceSize(), bead.targetSize());
  }
}
