package org.paramine.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.paramine.corpus.SentencePair;
import org.paramine.io.StageCount;
import org.paramine.metric.Decimals;
import org.paramine.report.chart.CategoryChart;
import org.paramine.report.table.Figures;
import org.paramine.text.Language;
import org.paramine.text.LanguagePair;
import org.paramine.text.Spaces;

/** What a page shows of a mined corpus. */
record CorpusSection(
    LanguagePair languages,
    List<Total> totals,
    List<Stage> stages,
    String histogram,
    List<Sample> samples) {
  private static final int TYPICAL_PAIRS = 12;
  private static final int FURTHER_PAIRS = 6;

  /** Finer towards 1, where most pairs of a translated site lie. */
  private static final List<Double> CONFIDENCE_STEPS =
      List.of(0.0, 0.5, 0.7, 0.9, 0.99, 0.999, 1.0);

  record Total(String count, String unit) {}

  record Stage(
      String name,
      String unit,
      String kept,
      String lost,
      String percentKept,
      List<Total> reasons) {}

  record Sample(String heading, String note, List<Pair> pairs) {}

  record Pair(String source, String target, String score, String from, String to) {}

  static CorpusSection of(MiningSummary summary) {
    List<SentencePair> pairs = summary.pairs();
    List<SentencePair> doubtful =
        pairs.stream()
            .sorted(Comparator.comparingDouble(SentencePair::score))
            .limit(pairs.size() > TYPICAL_PAIRS ? FURTHER_PAIRS : 0)
            .toList();
    List<Sample> samples =
        List.of(
            sample(
                "Sample pairs",
                "Taken at even steps through the corpus, not chosen for quality.",
                atEvenSteps(pairs, TYPICAL_PAIRS)),
            sample(
                "The least confident pairs", "If these are right, the rest likely are.", doubtful),
            sample(
                "Sample fragments",
                "Parallel stretches of sentences that are not translations as a whole.",
                atEvenSteps(summary.fragments(), FURTHER_PAIRS)));
    return new CorpusSection(
        summary.languages(),
        totals(summary),
        summary.stages().stream().map(CorpusSection::stage).toList(),
        pairs.isEmpty() ? "" : histogram(pairs),
        samples.stream().filter(sample -> !sample.pairs().isEmpty()).toList());
  }

  private static List<Total> totals(MiningSummary summary) {
    List<SentencePair> pairs = summary.pairs();
    long documents =
        pairs.stream()
            .map(pair -> List.of(pair.sourceDocument(), pair.targetDocument()))
            .distinct()
            .count();
    return List.of(
        new Total(Figures.count(pairs.size()), "sentence pairs"),
        new Total(Figures.count(documents), "document pairs they come from"),
        size(pairs, SentencePair::source, summary.languages().source()),
        size(pairs, SentencePair::target, summary.languages().target()),
        new Total(Figures.count(summary.fragments().size()), "fragments"));
  }

  private static Total size(
      List<SentencePair> pairs, Function<SentencePair, String> side, Language language) {
    boolean inCharacters = language.isWrittenWithoutSpaces();
    long size =
        pairs.stream()
            .map(side)
            .mapToLong(text -> inCharacters ? text.codePoints().count() : Spaces.split(text).size())
            .sum();
    return new Total(
        Figures.count(size), language.name() + (inCharacters ? " characters" : " words"));
  }

  private static Stage stage(StageCount count) {
    List<Total> reasons =
        count.lost().entrySet().stream()
            .filter(reason -> reason.getValue() > 0)
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .map(reason -> new Total(Figures.count(reason.getValue()), reason.getKey()))
            .toList();
    double seen = Math.max(1, count.kept() + count.totalLost());
    return new Stage(
        StringUtils.capitalize(count.stage()),
        count.unit(),
        Figures.count(count.kept()),
        Figures.count(count.totalLost()),
        Decimals.fixed(100 * count.kept() / seen, 1),
        reasons);
  }

  private static String histogram(List<SentencePair> pairs) {
    List<String> ranges = new ArrayList<>();
    List<Long> counts = new ArrayList<>();
    for (int i = 0; i + 1 < CONFIDENCE_STEPS.size(); i++) {
      double from = CONFIDENCE_STEPS.get(i);
      double to = CONFIDENCE_STEPS.get(i + 1);
      ranges.add(Decimals.shortest(from) + "–" + Decimals.shortest(to));
      counts.add(
          pairs.stream()
              .filter(pair -> pair.score() >= from && (pair.score() < to || to == 1))
              .count());
    }
    return new CategoryChart("confidence that the pair is a translation", "Sentence pairs", ranges)
        .bars(counts);
  }

  private static List<SentencePair> atEvenSteps(List<SentencePair> pairs, int wanted) {
    int count = Math.min(wanted, pairs.size());
    List<SentencePair> chosen = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      chosen.add(pairs.get((int) ((i + 0.5) * pairs.size() / count)));
    }
    return chosen;
  }

  private static Sample sample(String heading, String note, List<SentencePair> pairs) {
    return new Sample(
        heading,
        note,
        pairs.stream()
            .map(
                pair ->
                    new Pair(
                        pair.source(),
                        pair.target(),
                        Decimals.fixed(pair.score(), 2),
                        pair.sourceDocument(),
                        pair.targetDocument()))
            .toList());
  }
}
