package org.paramine.corpus.clean;

import java.util.List;
import org.paramine.corpus.SentencePair;
import org.paramine.io.StageCount;
import org.paramine.io.Tally;

/** What cleaning kept and dropped, both in the order of the input. */
public record Cleaning(List<SentencePair> kept, List<Rejection> rejected) {
  public StageCount count() {
    Tally tally = new Tally("Clean", "sentence pairs");
    kept.forEach(pair -> tally.keep());
    rejected.forEach(rejection -> tally.lose(rejection.rule().toString()));
    return tally.count();
  }
}
