package org.paramine.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** The page that shows what each stage of mining found and lost. */
public final class MiningReport {
  private MiningReport() {}

  public static void write(Path file, String title, MiningSummary summary) throws IOException {
    Templates.write(file, "mining", title, Map.of("corpus", CorpusSection.of(summary)));
  }
}
