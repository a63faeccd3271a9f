package org.paramine.job.task;

import java.io.IOException;
import org.paramine.align.document.page.Pages;
import org.paramine.mine.Miner;
import org.paramine.mine.MiningFiles;

/** Mines a sample for its lexicon alone. */
public record LearnFromSample(int number, Lot sample) implements Task<Boolean> {
  @Override
  public String name() {
    return "lesson-" + number;
  }

  /** Whether there is a lexicon. */
  @Override
  public Class<Boolean> receipt() {
    return Boolean.class;
  }

  @Override
  public Boolean run(Desk desk) throws IOException {
    Pages pages = sample.pages(desk);
    if (pages.hasBothSides()) {
      Brief brief = desk.brief();
      Miner.match(
              pages,
              brief.resources(desk, brief.aids().model()),
              brief.settings(desk),
              desk.scratch(),
              desk.progress())
          .learnLexicon()
          .save(desk.results().resolve(MiningFiles.MODEL));
    }
    return pages.hasBothSides();
  }
}
