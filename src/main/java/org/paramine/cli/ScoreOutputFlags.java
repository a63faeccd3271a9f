package org.paramine.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.paramine.io.Json;
import org.paramine.metric.compare.Comparison;
import org.paramine.metric.human.HumanEvaluation;
import org.paramine.report.table.Figures;
import org.paramine.report.table.Printout;
import org.paramine.report.table.RatingTable;
import org.paramine.report.table.ScoreData;
import picocli.CommandLine.Option;

/** How {@code score} prints its results. */
final class ScoreOutputFlags {
  /** A double has no more to give. */
  private static final int MAX_WIDTH = 16;

  enum Format {
    JSON,
    TEXT,
    LATEX,
    MARKDOWN
  }

  @Option(
      names = {"-f", "--format"},
      paramLabel = "NAME",
      description = "json (default), text (default with --ratings), latex or markdown.")
  private @Nullable Format format;

  @Option(
      names = {"-b", "--score-only"},
      description = "Print the bare number.")
  private boolean bare;

  @Option(
      names = {"-w", "--width"},
      paramLabel = "N",
      description = "Decimals (1; for NIST, METEOR and GTM 4).")
  private @Nullable Integer width;

  @Option(
      names = {"-sh", "--short"},
      description = "Abbreviate signatures.")
  private boolean shortSignatures;

  // Accepted so that sacreBLEU's command lines run: there is no colour, and all cores are used.
  @Option(
      names = {"-nc", "--no-color"},
      hidden = true)
  boolean noColor;

  @Option(
      names = {"-j", "--paired-jobs"},
      hidden = true)
  int jobs;

  Printout printout() {
    if (width != null) {
      Bounds.check("--width", width, 0, MAX_WIDTH);
    }
    return new Printout(new Figures(width), bare, shortSignatures);
  }

  String format(Comparison comparison) {
    return format(comparison, format == null ? Format.JSON : format);
  }

  /** Ratings, after the scores if there are any. As JSON they take the form of scores.json. */
  String format(@Nullable Comparison comparison, HumanEvaluation human) {
    Format chosen = format == null ? Format.TEXT : format;
    if (chosen == Format.JSON) {
      Map<String, Object> json =
          comparison == null ? new LinkedHashMap<>() : new ScoreData(comparison).json();
      json.put("ratings", human);
      return Json.mapper().writerWithDefaultPrettyPrinter().writeValueAsString(json) + "\n";
    }
    StringJoiner parts = new StringJoiner("\n");
    if (comparison != null) {
      parts.add(format(comparison, chosen));
    }
    for (RatingTable table : RatingTable.of(human)) {
      parts.add(
          switch (chosen) {
            case LATEX -> table.latex();
            case MARKDOWN -> table.markdown();
            default -> table.text();
          });
    }
    return parts.toString();
  }

  private String format(Comparison comparison, Format chosen) {
    return switch (chosen) {
      case JSON -> printout().json(comparison);
      case TEXT -> printout().text(comparison);
      case LATEX -> printout().latex(comparison);
      case MARKDOWN -> printout().markdown(comparison);
    };
  }
}
