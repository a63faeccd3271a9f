package org.paramine.ebmt.memory;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BiPredicate;
import org.paramine.align.word.Links;

/**
 * Links the words of a pair, the best pair of free words first (Melamed 2000). A word that is left
 * over may then share its neighbour's partner, as the parts of a compound do.
 */
final class CompetitiveLinker {
  private static final double MIN_SCORE = 0.1;

  /** What the same spelling adds to a word pair's association: names and numbers. */
  private static final double SAME_SPELLING = 0.5;

  /** The share of a score that is lost by the two words standing at opposite ends. */
  private static final double OFF_DIAGONAL = 0.7;

  /** What a link gains when the words before or after its two are linked. */
  private static final double CONTINUATION = 0.12;

  /** The association that a left-over word needs with its neighbour's partner. */
  private static final double MIN_SHARING = 0.2;

  private static final int FREE = -1;

  private final double[][] association;
  private final int[] partnersOfSource;
  private final int[] partnersOfTarget;
  private final IntArrayList links = new IntArrayList();
  private final PriorityQueue<Bid> bids = new PriorityQueue<>();

  private record Bid(int source, int target, double score) implements Comparable<Bid> {
    @Override
    public int compareTo(Bid other) {
      return Double.compare(other.score, score);
    }
  }

  private CompetitiveLinker(double[][] association, int targets) {
    this.association = association;
    partnersOfSource = new int[association.length];
    partnersOfTarget = new int[targets];
    Arrays.fill(partnersOfSource, FREE);
    Arrays.fill(partnersOfTarget, FREE);
  }

  static Links link(List<String> source, List<String> target, double[][] association) {
    var linker = new CompetitiveLinker(association, target.size());
    for (int i = 0; i < source.size(); i++) {
      for (int j = 0; j < target.size(); j++) {
        linker.bid(i, j, source.get(i).equals(target.get(j)) ? SAME_SPELLING : 0);
      }
    }
    linker.linkOneToOne();
    share(linker.partnersOfSource, (i, j) -> linker.addIfAssociated(i, j));
    share(linker.partnersOfTarget, (j, i) -> linker.addIfAssociated(i, j));
    return Links.of(linker.links.toIntArray());
  }

  private void bid(int i, int j, double bonus) {
    if (isFree(partnersOfSource, i) && isFree(partnersOfTarget, j)) {
      double apart = (i + 0.5) / partnersOfSource.length - (j + 0.5) / partnersOfTarget.length;
      double score = (association[i][j] + bonus) * (1 - OFF_DIAGONAL * Math.abs(apart));
      if (score >= MIN_SCORE) {
        bids.add(new Bid(i, j, score));
      }
    }
  }

  private void linkOneToOne() {
    for (Bid best = bids.poll(); best != null; best = bids.poll()) {
      int i = best.source();
      int j = best.target();
      if (isFree(partnersOfSource, i) && isFree(partnersOfTarget, j)) {
        partnersOfSource[i] = j;
        partnersOfTarget[j] = i;
        links.add(i);
        links.add(j);
        bid(i - 1, j - 1, CONTINUATION);
        bid(i + 1, j + 1, CONTINUATION);
      }
    }
  }

  /** Offers each free word the partner of the word before it, then of the word after it. */
  private static void share(int[] partners, BiPredicate<Integer, Integer> takes) {
    for (int step : new int[] {1, -1}) {
      int first = step > 0 ? 1 : partners.length - 2;
      for (int word = first; word >= 0 && word < partners.length; word += step) {
        int partner = partners[word - step];
        if (partners[word] == FREE && partner != FREE && takes.test(word, partner)) {
          partners[word] = partner;
        }
      }
    }
  }

  private boolean addIfAssociated(int i, int j) {
    if (association[i][j] < MIN_SHARING) {
      return false;
    }
    links.add(i);
    links.add(j);
    return true;
  }

  private static boolean isFree(int[] partners, int word) {
    return word >= 0 && word < partners.length && partners[word] == FREE;
  }
}
