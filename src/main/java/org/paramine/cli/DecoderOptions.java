package org.paramine.cli;

import org.jspecify.annotations.Nullable;
import org.paramine.smt.decode.SearchSettings;
import picocli.CommandLine.Option;

/** How widely the decoder searches. */
final class DecoderOptions {
  @Option(
      names = "--distortion-limit",
      paramLabel = "N",
      description = "The longest jump in the source (default: 6, or the moses.ini's).")
  private @Nullable Integer distortionLimit;

  @Option(names = "--pop-limit", paramLabel = "N", description = "Extensions scored per stack.")
  private int popLimit = SearchSettings.DEFAULT.popLimit();

  @Option(names = "--stack", paramLabel = "N", description = "Hypotheses kept per stack.")
  private int stackSize = SearchSettings.DEFAULT.stackSize();

  @Option(
      names = "--beam",
      paramLabel = "SCORE",
      description = "How far a hypothesis may fall behind the best in its stack.")
  private double beam = SearchSettings.DEFAULT.beam();

  @Option(
      names = "--table-limit",
      paramLabel = "N",
      description = "Translations tried per phrase (default: 20, or the moses.ini's).")
  private @Nullable Integer tableLimit;

  /** The settings, with a system's own where none was given. */
  SearchSettings over(SearchSettings system) {
    return new SearchSettings(
        distortionLimit == null ? system.distortionLimit() : distortionLimit,
        popLimit,
        stackSize,
        beam,
        tableLimit == null ? system.tableLimit() : tableLimit);
  }
}
