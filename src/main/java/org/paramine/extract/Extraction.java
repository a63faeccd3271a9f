package org.paramine.extract;

import java.util.List;
import java.util.stream.Collectors;
import org.paramine.corpus.Document;
import org.paramine.io.StageCount;

/** The documents of some inputs, with a count of what was lost and the fate of each file. */
public record Extraction(List<Document> documents, StageCount count, List<FileOutcome> files) {
  /** The account in one line. */
  public String summary() {
    String lost =
        count.lost().entrySet().stream()
            .map(reason -> "; " + reason.getKey() + ": " + reason.getValue())
            .collect(Collectors.joining());
    return "documents: %d; files used: %d, skipped: %d, failed: %d%s"
        .formatted(
            count.kept(),
            filesThatAre(FileOutcome.Status.USED),
            filesThatAre(FileOutcome.Status.SKIPPED),
            filesThatAre(FileOutcome.Status.FAILED),
            lost);
  }

  private long filesThatAre(FileOutcome.Status status) {
    return files.stream().filter(file -> file.status() == status).count();
  }
}
