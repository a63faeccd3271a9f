package org.paramine.metric.human;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;

/** All that is drawn from a set of ratings. */
public record HumanEvaluation(
    List<Summary> systems, List<Agreement> agreement, List<Correlation> correlations) {
  public static HumanEvaluation of(
      List<Rating> ratings, Scale scale, List<Correlation> correlations) {
    List<Summary> summaries = new ArrayList<>();
    List<Agreement> agreement = new ArrayList<>();
    for (List<Rating> ofCriterion : grouped(ratings, Rating::criterion)) {
      grouped(ofCriterion, Rating::system).forEach(some -> summaries.add(Summary.of(some, scale)));
      List<List<Rating>> ratedTwice =
          byTranslation(ofCriterion).stream().filter(item -> item.size() > 1).toList();
      if (!ratedTwice.isEmpty()) {
        agreement.add(Agreement.of(ratedTwice));
      }
    }
    return new HumanEvaluation(summaries, agreement, correlations);
  }

  /** The groups, in the order of their first ratings. */
  static Collection<List<Rating>> grouped(List<Rating> ratings, Function<Rating, Object> key) {
    return ratings.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values();
  }

  static Collection<List<Rating>> byTranslation(List<Rating> ratings) {
    return grouped(
        ratings.stream().filter(rating -> rating.segment() != Rating.NO_SEGMENT).toList(),
        rating -> List.of(rating.system(), rating.segment()));
  }
}
