package org.paramine.metric.edit;

/** The fewest insertions, deletions and substitutions of whole words. */
public final class Levenshtein {
  private Levenshtein() {}

  public static int distance(int[] hypothesis, int[] reference) {
    int[] row = new int[reference.length + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int word : hypothesis) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int substituted = diagonal + (word == reference[j - 1] ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(substituted, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[reference.length];
  }
}
