package org.paramine.mine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.paramine.io.Json;
import org.paramine.io.StageCount;

/** How much a run found, and what each stage lost on the way. */
public record MiningTotals(
    long documentPairs, long sentencePairs, long fragments, List<StageCount> stages) {

  static final String FILE_NAME = "totals.json";

  /** The totals of the run that wrote its files to this folder. */
  public static MiningTotals read(Path out) throws IOException {
    MiningFiles.MODEL_FORMAT.check(out.resolve(MiningFiles.MODEL));
    return Json.read(out.resolve(MiningFiles.MODEL).resolve(FILE_NAME), MiningTotals.class);
  }
}
