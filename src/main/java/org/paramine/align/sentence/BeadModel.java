package org.paramine.align.sentence;

import java.util.Arrays;
import java.util.List;

/** All that is known of a bead apart from its words: shape, lengths, markup and punctuation. */
record BeadModel(Shapes shapes, LengthModel lengths, List<CueModel> cues, double lw, double cw) {
  static BeadModel guess(List<PassagePair> pairs, List<Cue> cues) {
    return new BeadModel(
        Shapes.guess(),
        LengthModel.guess(pairs),
        cues.stream().map(cue -> CueModel.guess(cue, pairs)).toList(),
        1,
        1);
  }

  /** One step of expectation maximisation. */
  BeadModel fit(List<Lattice.Posterior> posteriors) {
    List<Alignment> weighted = posteriors.stream().map(Lattice.Posterior::beads).toList();
    double[][] transitions = new double[Step.KINDS][Step.KINDS];
    for (Lattice.Posterior posterior : posteriors) {
      for (int from = 0; from < Step.KINDS; from++) {
        double[] sums = transitions[from];
        double[] added = posterior.transitions()[from];
        Arrays.setAll(sums, to -> sums[to] + added[to]);
      }
    }
    return new BeadModel(
        Shapes.fit(weighted, transitions),
        lengths.fit(weighted),
        cues.stream().map(cue -> cue.fit(weighted)).toList(),
        lw,
        cw);
  }

  /** For source sentences i up to iEnd and target sentences j up to jEnd, against chance. */
  double logOdds(PassagePair pair, int i, int iEnd, int j, int jEnd) {
    double sum = 0;
    if (i < iEnd && j < jEnd) {
      sum =
          shapes.logProbability(iEnd - i, jEnd - j) + lw * lengths.logOdds(pair, i, iEnd, j, jEnd);
    }
    for (CueModel cue : cues) {
      sum += cw * cue.logOdds(pair, i, iEnd, j, jEnd);
    }
    return sum;
  }
}
