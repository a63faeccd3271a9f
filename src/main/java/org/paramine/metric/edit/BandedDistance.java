package org.paramine.metric.edit;

/**
 * The edit distance of a hypothesis to a reference within TER's band around the diagonal. It keeps
 * the costs from both ends, so that a hypothesis that differs in a few words costs only their rows.
 * Row i, column j stands for the first i hypothesis words and the first j reference words.
 */
final class BandedDistance {
  private static final int BEAM = 25;
  private static final int UNREACHABLE = Integer.MAX_VALUE / 4;

  private final int[] hypothesis;
  private final int[] reference;
  private final int[] firstColumns;
  private final int[][] fromStart;
  private final int[][] toEnd;

  BandedDistance(int[] hypothesis, int[] reference) {
    this.hypothesis = hypothesis;
    this.reference = reference;
    int rows = hypothesis.length + 1;
    firstColumns = new int[rows];
    fromStart = new int[rows][];
    toEnd = new int[rows][];
    layOutBand();
    for (int j = 0; j <= reference.length; j++) {
      fromStart[0][j] = j;
    }
    for (int i = 1; i < rows; i++) {
      advance(fromStart[i - 1], i, hypothesis[i - 1], fromStart[i]);
    }
    for (int i = rows - 1; i >= 0; i--) {
      retreat(i);
    }
  }

  int distance() {
    return cost(hypothesis.length, reference.length);
  }

  /** The distance after the words from a position on are replaced by as many others. */
  int distanceWith(int from, int[] replacement) {
    int row = from;
    int[] costs = fromStart[row];
    for (int word : replacement) {
      row++;
      int[] next = new int[fromStart[row].length];
      advance(costs, row, word, next);
      costs = next;
    }
    int best = UNREACHABLE;
    for (int k = 0; k < costs.length; k++) {
      best = Math.min(best, costs[k] + toEnd[row][k]);
    }
    return best;
  }

  /** The cheapest path. Ties prefer a substitution, then dropping a word, then adding one. */
  EditPath path() {
    EditPath path = new EditPath(hypothesis.length, reference.length);
    int i = hypothesis.length;
    int j = reference.length;
    while (j > 0) {
      int here = cost(i, j);
      if (i > 0 && here == cost(i - 1, j - 1) + substitution(hypothesis[i - 1], j - 1)) {
        i--;
        j--;
        path.place(j, i + 1);
        if (hypothesis[i] == reference[j]) {
          path.match(i, j);
        }
      } else if (i > 0 && here == cost(i - 1, j) + 1) {
        i--;
      } else {
        j--;
        path.place(j, i);
      }
    }
    return path;
  }

  private void layOutBand() {
    int columns = reference.length + 1;
    double slope = hypothesis.length == 0 ? 1 : (double) reference.length / hypothesis.length;
    // A steep diagonal needs a wider band, or neighbouring rows would not touch.
    int beam = slope / 2 > BEAM ? (int) Math.ceil(slope / 2 + BEAM) : BEAM;
    for (int i = 0; i <= hypothesis.length; i++) {
      int diagonal = (int) (i * slope);
      boolean outer = i == 0 || i == hypothesis.length;
      firstColumns[i] = Math.max(0, diagonal - beam);
      int width = (outer ? columns : Math.min(columns, diagonal + beam)) - firstColumns[i];
      fromStart[i] = new int[width];
      toEnd[i] = new int[width];
    }
  }

  private void advance(int[] above, int row, int word, int[] costs) {
    int first = firstColumns[row];
    int shift = first - firstColumns[row - 1];
    int diagonal = at(above, shift - 1);
    int left = UNREACHABLE;
    for (int k = 0; k < costs.length; k++) {
      int up = at(above, shift + k);
      left = Math.min(diagonal + substitution(word, first + k - 1), Math.min(up, left) + 1);
      costs[k] = left;
      diagonal = up;
    }
  }

  private void retreat(int row) {
    int[] costs = toEnd[row];
    if (row == hypothesis.length) {
      for (int k = 0; k < costs.length; k++) {
        costs[k] = costs.length - 1 - k;
      }
      return;
    }
    int first = firstColumns[row];
    int shift = first - firstColumns[row + 1];
    int[] below = toEnd[row + 1];
    int right = UNREACHABLE;
    for (int k = costs.length - 1; k >= 0; k--) {
      int substituted = at(below, shift + k + 1) + substitution(hypothesis[row], first + k);
      right = Math.min(substituted, Math.min(at(below, shift + k), right) + 1);
      costs[k] = right;
    }
  }

  private int substitution(int word, int position) {
    return position >= 0 && position < reference.length && reference[position] == word ? 0 : 1;
  }

  private int cost(int row, int column) {
    return at(fromStart[row], column - firstColumns[row]);
  }

  private static int at(int[] costs, int k) {
    return k >= 0 && k < costs.length ? costs[k] : UNREACHABLE;
  }
}
