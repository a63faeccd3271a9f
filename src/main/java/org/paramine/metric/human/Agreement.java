package org.paramine.metric.human;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * How far raters agree on the translations that more than one of them rated. A coefficient is null
 * where it is undefined, as when all ratings are the same.
 *
 * @param observed the share of pairs of ratings that are equal
 * @param cohenKappa the mean over pairs of raters, weighted by the translations that they share
 * @param krippendorffAlpha for interval data, so that a near miss counts less than a far one
 */
public record Agreement(
    String criterion,
    int translations,
    double observed,
    @Nullable Double cohenKappa,
    @Nullable Double fleissKappa,
    @Nullable Double krippendorffAlpha) {

  /** Each item is the ratings of one translation, at least two. */
  static Agreement of(List<List<Rating>> items) {
    List<Rating> all = items.stream().flatMap(List::stream).toList();
    double observed = items.stream().mapToDouble(Agreement::equalPairs).average().orElseThrow();
    double withinItems = items.stream().mapToDouble(item -> item.size() * variance(item)).sum();
    return new Agreement(
        all.get(0).criterion(),
        items.size(),
        observed,
        Figure.orNull(cohenKappa(items)),
        Figure.orNull(kappa(observed, chanceOfEqual(all, all))),
        Figure.orNull(1 - withinItems / all.size() / variance(all)));
  }

  private static double cohenKappa(List<List<Rating>> items) {
    Map<List<String>, Overlap> byRaters = new LinkedHashMap<>();
    for (List<Rating> item : items) {
      for (Rating first : item) {
        for (Rating second : item) {
          if (first.rater().compareTo(second.rater()) < 0) {
            byRaters
                .computeIfAbsent(List.of(first.rater(), second.rater()), raters -> new Overlap())
                .add(first, second);
          }
        }
      }
    }
    double sum = 0;
    double weight = 0;
    for (Overlap overlap : byRaters.values()) {
      double kappa = overlap.kappa();
      if (Double.isFinite(kappa)) {
        sum += overlap.firsts.size() * kappa;
        weight += overlap.firsts.size();
      }
    }
    return sum / weight;
  }

  /** Two raters' ratings of the same translations. */
  private static final class Overlap {
    private final List<Rating> firsts = new ArrayList<>();
    private final List<Rating> seconds = new ArrayList<>();
    private double equal;

    void add(Rating first, Rating second) {
      firsts.add(first);
      seconds.add(second);
      equal += first.value() == second.value() ? 1 : 0;
    }

    double kappa() {
      return Agreement.kappa(equal / firsts.size(), chanceOfEqual(firsts, seconds));
    }
  }

  private static double kappa(double observed, double byChance) {
    return (observed - byChance) / (1 - byChance);
  }

  private static double equalPairs(List<Rating> item) {
    int size = item.size();
    return (chanceOfEqual(item, item) * size - 1) / (size - 1);
  }

  /** The chance that a rating drawn from each list is the same. */
  private static double chanceOfEqual(List<Rating> one, List<Rating> other) {
    Map<Double, Long> counts = one.stream().collect(groupingBy(Rating::value, counting()));
    long equal = other.stream().mapToLong(rating -> counts.getOrDefault(rating.value(), 0L)).sum();
    return (double) equal / one.size() / other.size();
  }

  private static double variance(List<Rating> ratings) {
    return StatUtils.variance(ratings.stream().mapToDouble(Rating::value).toArray());
  }
}
