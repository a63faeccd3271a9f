package org.paramine.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.paramine.io.Progress;
import org.paramine.metric.Metric;
import org.paramine.metric.compare.Comparison;
import org.paramine.metric.compare.Lineup;
import org.paramine.metric.compare.Resampling;
import org.paramine.metric.compare.Scoreboard;
import org.paramine.metric.compare.ScoredSegment;
import org.paramine.metric.human.Correlator;
import org.paramine.metric.human.HumanEvaluation;
import org.paramine.metric.human.Rating;
import org.paramine.metric.human.RatingsFile;
import org.paramine.metric.human.Scale;
import org.paramine.metric.input.Advice;
import org.paramine.metric.input.TestReader;
import org.paramine.report.ScoreReport;
import org.paramine.report.analysis.EvenSample;
import org.paramine.report.table.Printout;
import org.paramine.report.table.SegmentPrinter;
import org.paramine.text.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Score translations against references, and test whether systems differ.",
    customSynopsis = "paramine score REF... -i HYP... [OPTIONS]",
    footer = {
      "%nExamples:",
      "  paramine score ref.txt -i out.txt -m bleu chrf ter -f text",
      "  paramine score ref.txt -i base.txt new.txt -l de-en -m bleu meteor --report report/"
    })
final class ScoreCommand extends BaseCommand {
  @Mixin private TestFileFlags fileFlags = new TestFileFlags();
  @Mixin private MetricFlags metricFlags = new MetricFlags();
  @Mixin private SignificanceFlags significance = new SignificanceFlags();
  @Mixin private ScoreOutputFlags output = new ScoreOutputFlags();

  @Option(
      names = {"-sl", "--sentence-level"},
      description = "Print each segment's score instead of the total.")
  private boolean sentenceLevel;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Write index.html, and scores.json, .csv, .md and .tex.")
  private @Nullable Path reportFolder;

  @Option(
      names = "--ratings",
      paramLabel = "CSV",
      description = "Human ratings, with columns system, segment, rater, adequacy, fluency.")
  private @Nullable Path ratingsFile;

  @Option(names = "--rating-scale", paramLabel = "A-B", description = "Worst and best (1-5).")
  private String ratingScale = "1-5";

  @Option(names = "--force", description = "Do not warn that outputs look tokenised.")
  private boolean force;

  @Override
  void run() throws IOException {
    List<Rating> ratings =
        ratingsFile == null
            ? List.of()
            : RatingsFile.read(ratingsFile, Scale.parse(ratingScale), progress());
    if (!ratings.isEmpty() && fileFlags.isEmpty() && reportFolder == null) {
      out()
          .print(
              output.format(
                  null, HumanEvaluation.of(ratings, Scale.parse(ratingScale), List.of())));
      return;
    }
    TestFileFlags.Resolved test = fileFlags.resolve();
    try (TestReader reader = TestReader.open(test.files(), progress())) {
      boolean given = !test.language().equals(Language.UNKNOWN);
      score(reader, test.name(), given ? test.language() : reader.language(), ratings);
    }
  }

  private void score(TestReader reader, String testSet, Language language, List<Rating> ratings)
      throws IOException {
    Printout printout = output.printout();
    Lineup lineup = significance.lineup(reader.outputNames());
    Resampling resampling = significance.resampling(lineup, reportFolder != null);
    List<Metric> metrics = new ArrayList<>(metricFlags.metrics(language));
    metrics.replaceAll(metric -> metric.fittedTo(reader.references()));

    var advice = new Advice();
    var correlator = new Correlator(ratings, lineup, progress());
    EvenSample<ScoredSegment> sample = ScoreReport.newSample();
    Consumer<ScoredSegment> observer = advice.andThen(correlator);
    if (reportFolder != null) {
      observer = observer.andThen(sample);
    }
    if (sentenceLevel) {
      observer =
          observer.andThen(new SegmentPrinter(printout, metrics, reader.outputNames(), out()));
    }
    var board = new Scoreboard(metrics, lineup);
    try (Progress.Task task = progress().start("Scoring", Progress.UNKNOWN_TOTAL)) {
      board.addAll(reader.segments(), observer.andThen(segment -> task.advance(1)));
    }
    Comparison comparison = board.compare(resampling);
    warn(advice, metrics, language);

    HumanEvaluation human =
        ratings.isEmpty()
            ? null
            : HumanEvaluation.of(
                ratings, Scale.parse(ratingScale), correlator.correlations(comparison));
    if (!sentenceLevel) {
      out().print(human == null ? output.format(comparison) : output.format(comparison, human));
    }
    if (reportFolder != null) {
      var report =
          new ScoreReport(testSet, board, comparison, sample.items(), language, printout.figures());
      if (human != null) {
        report.add(human);
      }
      report.write(reportFolder, "Translation scores");
      progress().note("The report is " + reportFolder.resolve("index.html"));
    }
  }

  private void warn(Advice advice, List<Metric> metrics, Language language) {
    List<String> keys = metrics.stream().map(Metric::key).toList();
    boolean tokenizes = !List.of("chrf", "chrf++", "ter").containsAll(keys);
    boolean byDefault = tokenizes && !metricFlags.choosesTokenization();
    if (advice.lacksSpaces() && byDefault && !language.isWrittenWithoutSpaces()) {
      progress()
          .warn(
              "the references look Chinese, Japanese or otherwise unspaced, so whole clauses count"
                  + " as words; give the language, as in -l en-zh, or a tokeniser with -tok");
    }
    if (advice.lacksSpaces() && keys.contains("ter") && !metricFlags.terFindsAsianWords()) {
      progress().warn("TER splits at spaces only; add --ter-normalized --ter-asian-support");
    }
    if (advice.looksTokenized() && byDefault && keys.contains("bleu") && !force) {
      progress()
          .warn(
              "the output looks tokenised, which makes scores incomparable; detokenise it, or give"
                  + " -tok none or --force");
    }
    if (keys.contains("meteor") && language.equals(Language.UNKNOWN)) {
      progress().note("METEOR takes the text for English; -l names another language.");
    }
  }
}
