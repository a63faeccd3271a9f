package org.paramine.mine;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.paramine.align.document.page.Pages;
import org.paramine.corpus.clean.Rule;
import org.paramine.io.Json;
import org.paramine.io.StageCount;

/** How much a run found, and what each stage lost on the way. */
public record MiningTotals(
    long documentPairs, long sentencePairs, long fragments, List<StageCount> stages)
    implements Serializable {

  public static final String FILE_NAME = "totals.json";

  /** The totals of pages that are all on one side. */
  public static MiningTotals ofUnpaired(Pages pages) {
    return new MiningTotals(0, 0, 0, List.of(pages.count(), Accounts.ofPairing(pages, List.of())));
  }

  public static MiningTotals sum(List<MiningTotals> parts) {
    return new MiningTotals(
        parts.stream().mapToLong(MiningTotals::documentPairs).sum(),
        parts.stream().mapToLong(MiningTotals::sentencePairs).sum(),
        parts.stream().mapToLong(MiningTotals::fragments).sum(),
        StageCount.sum(parts.stream().flatMap(part -> part.stages.stream()).toList()));
  }

  /** How many pairs and fragments cleaning dropped, in the last two stages. */
  public long rejected() {
    return stages.subList(stages.size() - 2, stages.size()).stream()
        .mapToLong(StageCount::totalLost)
        .sum();
  }

  /** The totals less so many duplicates, which the last two stages counted as kept. */
  public MiningTotals withoutDuplicates(long pairs, long repeatedFragments) {
    List<StageCount> corrected = new ArrayList<>(stages);
    int last = stages.size() - 1;
    corrected.set(last - 1, stages.get(last - 1).losing(Rule.DUPLICATE.toString(), pairs));
    corrected.set(last, stages.get(last).losing(Rule.DUPLICATE.toString(), repeatedFragments));
    return new MiningTotals(
        documentPairs, sentencePairs - pairs, fragments - repeatedFragments, corrected);
  }

  /** The totals of the run that wrote its files to this folder. */
  public static MiningTotals read(Path out) throws IOException {
    MiningFiles.MODEL_FORMAT.check(out.resolve(MiningFiles.MODEL));
    return Json.read(out.resolve(MiningFiles.MODEL).resolve(FILE_NAME), MiningTotals.class);
  }
}
