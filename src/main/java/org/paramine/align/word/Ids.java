package org.paramine.align.word;

/** Renumbers sentences of word ids. */
final class Ids {
  private Ids() {}

  static int[] map(int[] ids, int[] table) {
    int[] mapped = new int[ids.length];
    for (int i = 0; i < ids.length; i++) {
      mapped[i] = table[ids[i]];
    }
    return mapped;
  }
}
