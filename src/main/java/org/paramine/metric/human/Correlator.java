package org.paramine.metric.human;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paramine.io.InputException;
import org.paramine.io.Progress;
import org.paramine.metric.Metric;
import org.paramine.metric.compare.Comparison;
import org.paramine.metric.compare.Lineup;
import org.paramine.metric.compare.ScoredSegment;
import org.paramine.metric.human.Correlation.Point;

/** Picks the rated segments out of those being scored, and relates their scores to the ratings. */
public final class Correlator implements Consumer<ScoredSegment> {
  private final List<Rating> ratings;
  private final Map<String, Integer> systems = new HashMap<>();
  private final Set<Long> wanted;
  private final Map<Long, ScoredSegment> segments = new HashMap<>();

  public Correlator(List<Rating> all, Lineup lineup, Progress progress) {
    for (String rated : all.stream().map(Rating::system).distinct().toList()) {
      int[] candidates =
          IntStream.range(0, lineup.systems().size())
              .filter(system -> standsFor(rated, lineup.systems().get(system)))
              .toArray();
      if (candidates.length == 1) {
        systems.put(rated, candidates[0]);
      } else {
        progress.warn(
            "the rated system '%s' is not exactly one of %s, so it is left out of the correlations"
                .formatted(rated, String.join(", ", lineup.systems())));
      }
    }
    ratings = all.stream().filter(rating -> systems.containsKey(rating.system())).toList();
    wanted = ratings.stream().map(Rating::segment).collect(toSet());
  }

  @Override
  public void accept(ScoredSegment segment) {
    if (wanted.contains(segment.number())) {
      segments.put(segment.number(), segment);
    }
  }

  /** At each level that has enough points. With several runs, the first is the one rated. */
  public List<Correlation> correlations(Comparison comparison) {
    List<Correlation> correlations = new ArrayList<>();
    for (List<Rating> ofCriterion : HumanEvaluation.grouped(ratings, Rating::criterion)) {
      String criterion = ofCriterion.get(0).criterion();
      for (String level : List.of("segment", "system")) {
        for (Metric metric : comparison.metrics()) {
          List<Point> points =
              level.equals("segment")
                  ? segmentPoints(ofCriterion, comparison, metric)
                  : systemPoints(ofCriterion, comparison, metric);
          if (points.size() >= Correlation.LEAST_POINTS) {
            correlations.add(Correlation.of(criterion, metric.key(), level, points));
          }
        }
      }
    }
    return correlations;
  }

  private List<Point> segmentPoints(List<Rating> some, Comparison comparison, Metric metric) {
    List<Point> points = new ArrayList<>();
    for (List<Rating> item : HumanEvaluation.byTranslation(some)) {
      Rating any = item.get(0);
      ScoredSegment segment = segments.get(any.segment());
      if (segment == null) {
        throw new InputException(
            "segment %d is rated but the test set has only %d; check that the ratings are for it"
                .formatted(any.segment(), comparison.segments()));
      }
      int output = comparison.lineup().output(systemOf(any), 0);
      double[] statistics = segment.statistics(comparison.metrics().indexOf(metric), output);
      points.add(new Point(metric.segmentScore(statistics), mean(item)));
    }
    return points;
  }

  private List<Point> systemPoints(List<Rating> some, Comparison comparison, Metric metric) {
    List<Point> points = new ArrayList<>();
    for (List<Rating> ofSystem : HumanEvaluation.grouped(some, this::systemOf)) {
      double score = comparison.systems().get(systemOf(ofSystem.get(0))).under(metric).value();
      points.add(new Point(score, mean(ofSystem)));
    }
    return points;
  }

  private int systemOf(Rating rating) {
    return requireNonNull(systems.get(rating.system()));
  }

  /** Ratings may name a system by its file, with or without the folder and the last ending. */
  private static boolean standsFor(String rated, String system) {
    return Stream.of(system, system.substring(system.lastIndexOf('/') + 1))
        .flatMap(name -> Stream.of(name, name.replaceFirst("\\.[^./]*$", "")))
        .anyMatch(rated::equalsIgnoreCase);
  }

  private static double mean(List<Rating> some) {
    return some.stream().mapToDouble(Rating::value).average().orElseThrow();
  }
}
