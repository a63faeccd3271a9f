package org.paramine.align.document;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns scored candidates into one-to-one pairs, best first, and says how far to trust each. Pages
 * without a partner get matched too, with one another; what gives them away is that such a pair
 * neither stands out from its pages' other candidates nor scores as the clear pairs do.
 */
final class Matcher {

  /** A pair is clear if it scores this many times its best rival. */
  private static final double CLEAR_MARGIN = 1.5;

  private static final double MAX_MARGIN = 4;

  private Matcher() {}

  static List<PagePair> match(List<Candidate> candidates) {
    List<Candidate> ranked =
        candidates.stream().filter(c -> c.score() > 0).sorted(Candidate.BEST_FIRST).toList();
    var rivals = new Rivals(ranked);
    List<Candidate> matched = oneToOne(ranked);
    List<Candidate> clear = matched.stream().filter(c -> rivals.margin(c) >= CLEAR_MARGIN).toList();
    double typical = median(clear.isEmpty() ? matched : clear);
    return inOrder(
        matched.stream()
            .map(c -> pair(c, confidence(rivals.margin(c), c.score() / typical)))
            .toList());
  }

  /** Pairs that are taken at the site's word. */
  static List<PagePair> matchDeclared(Collection<Cell> links) {
    List<Candidate> ranked =
        links.stream().map(cell -> new Candidate(cell, 1)).sorted(Candidate.BEST_FIRST).toList();
    return inOrder(oneToOne(ranked).stream().map(candidate -> pair(candidate, 1)).toList());
  }

  private static double confidence(double margin, double level) {
    double logOdds = 1.5 + 6 * Math.log(margin) + 4 * Math.log(level);
    return 1 / (1 + Math.exp(-logOdds));
  }

  private static List<Candidate> oneToOne(List<Candidate> ranked) {
    var sources = new BitSet();
    var targets = new BitSet();
    List<Candidate> matched = new ArrayList<>();
    for (Candidate candidate : ranked) {
      Cell cell = candidate.cell();
      if (!sources.get(cell.source()) && !targets.get(cell.target())) {
        sources.set(cell.source());
        targets.set(cell.target());
        matched.add(candidate);
      }
    }
    return matched;
  }

  private static double median(List<Candidate> ranked) {
    return ranked.isEmpty() ? 1 : ranked.get(ranked.size() / 2).score();
  }

  private static PagePair pair(Candidate candidate, double confidence) {
    return new PagePair(candidate.cell().source(), candidate.cell().target(), confidence);
  }

  private static List<PagePair> inOrder(List<PagePair> pairs) {
    return pairs.stream().sorted(Comparator.comparingInt(PagePair::source)).toList();
  }

  /** Each page's two best candidates. */
  private static final class Rivals {
    private final Map<Integer, List<Candidate>> ofSource = new HashMap<>();
    private final Map<Integer, List<Candidate>> ofTarget = new HashMap<>();

    Rivals(List<Candidate> ranked) {
      for (Candidate candidate : ranked) {
        offer(ofSource, candidate.cell().source(), candidate);
        offer(ofTarget, candidate.cell().target(), candidate);
      }
    }

    /** The pair's score over the geometric mean of its two pages' best other candidates. */
    double margin(Candidate pair) {
      return pair.score()
          / Math.sqrt(
              rival(ofSource, pair.cell().source(), pair)
                  * rival(ofTarget, pair.cell().target(), pair));
    }

    private static void offer(Map<Integer, List<Candidate>> best, int page, Candidate candidate) {
      List<Candidate> known = best.computeIfAbsent(page, unused -> new ArrayList<>(2));
      if (known.size() < 2) {
        known.add(candidate);
      }
    }

    private static double rival(Map<Integer, List<Candidate>> best, int page, Candidate pair) {
      return best.getOrDefault(page, List.of()).stream()
          .filter(candidate -> !candidate.equals(pair))
          .mapToDouble(Candidate::score)
          .reduce(pair.score() / MAX_MARGIN, Math::max);
    }
  }
}
