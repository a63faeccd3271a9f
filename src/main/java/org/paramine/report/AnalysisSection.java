package org.paramine.report;

import java.util.List;
import java.util.stream.IntStream;
import org.paramine.io.Parallel;
import org.paramine.metric.Decimals;
import org.paramine.metric.Metric;
import org.paramine.metric.compare.ScoredSegment;
import org.paramine.report.analysis.Profile;
import org.paramine.report.analysis.Profiles;
import org.paramine.report.analysis.SeparatingNgrams;
import org.paramine.report.analysis.WordSegment;
import org.paramine.report.chart.CategoryChart;
import org.paramine.report.table.Figures;
import org.paramine.report.table.ScoreTable;
import org.paramine.text.Language;

/** What a page shows of where the systems differ. */
record AnalysisSection(List<Breakdown> breakdowns, List<Contrast> contrasts) {
  /** A chart, and its figures as a table. */
  record Breakdown(String heading, String chart, String unit, List<Line> lines) {}

  record Line(String label, String size, List<String> values) {}

  /** One system against the baseline. */
  record Contrast(String system, String baseline, List<Side> sides) {}

  record Side(String winner, String loser, List<SeparatingNgrams.Entry> ngrams) {}

  static AnalysisSection of(ScoreTable table, List<ScoredSegment> scored, Language language) {
    List<WordSegment> segments = WordSegment.of(scored, table.comparison().lineup(), language);
    Metric metric = table.comparison().metrics().get(0);
    List<String> names = table.names();
    Breakdown byLength =
        breakdown(
            new Titles(
                "Score by sentence length", "tokens in the reference", metric.name(), "Segments"),
            Profiles.byLength(segments, table.comparison()),
            names,
            table.figures().decimals(metric));
    Breakdown byFrequency =
        breakdown(
            new Titles(
                "Accuracy by word frequency",
                "times the word occurs in the references",
                "Word F-measure, %",
                "Words"),
            Profiles.byFrequency(segments),
            names,
            1);
    return new AnalysisSection(
        byFrequency.lines().isEmpty() ? List.of(byLength) : List.of(byLength, byFrequency),
        Parallel.map(
            IntStream.range(1, names.size()).boxed().toList(),
            system ->
                contrast(SeparatingNgrams.of(segments, system), names.get(system), names.get(0))));
  }

  private record Titles(String heading, String x, String y, String unit) {}

  private static Breakdown breakdown(
      Titles titles, Profile profile, List<String> names, int decimals) {
    List<Profile.Bucket> buckets = profile.buckets();
    List<CategoryChart.Series> series =
        IntStream.range(0, names.size())
            .mapToObj(
                system -> new CategoryChart.Series(names.get(system), profile.valuesOf(system)))
            .toList();
    var chart =
        new CategoryChart(
            titles.x(), titles.y(), buckets.stream().map(Profile.Bucket::label).toList());
    List<Line> lines =
        buckets.stream()
            .map(
                bucket ->
                    new Line(
                        bucket.label(),
                        Figures.count(bucket.size()),
                        bucket.values().stream().map(v -> Decimals.fixed(v, decimals)).toList()))
            .toList();
    return new Breakdown(
        titles.heading(),
        buckets.isEmpty() ? "" : chart.lines(series, decimals),
        titles.unit(),
        lines);
  }

  private static Contrast contrast(SeparatingNgrams ngrams, String system, String baseline) {
    return new Contrast(
        system,
        baseline,
        List.of(
            new Side(system, baseline, ngrams.gained()),
            new Side(baseline, system, ngrams.lost())));
  }
}
