package org.paramine.align.sentence;

import org.jspecify.annotations.Nullable;
import org.paramine.lexicon.Lexicon;

/** What the words of a bead say for translation against chance. */
interface Words {
  /** Both directions see the same links, and a sentence's words are far from independent. */
  double WEIGHT = 0.3;

  /** For source sentences i up to iEnd and target sentences j up to jEnd; neither is empty. */
  double logOdds(int i, int iEnd, int j, int jEnd);

  /** For the beads within a band. Without a lexicon, words say nothing. */
  static Words of(PassagePair pair, Band band, @Nullable Lexicon lexicon) {
    if (lexicon == null) {
      return (i, iEnd, j, jEnd) -> 0;
    }
    var forward =
        new WordEvidence(pair.source(), pair.target(), band, lexicon.forward(), lexicon.target());
    var backward =
        new WordEvidence(
            pair.target(), pair.source(), band.transposed(), lexicon.backward(), lexicon.source());
    double weight = WEIGHT;
    return (i, iEnd, j, jEnd) ->
        weight * (forward.logOdds(i, iEnd, j, jEnd) + backward.logOdds(j, jEnd, i, iEnd));
  }
}
