package org.paramine.metric.edit;

/** Which words an edit path matches, and where each reference word falls in the hypothesis. */
final class EditPath {
  private final boolean[] hypothesisMatched;
  private final boolean[] referenceMatched;
  private final int[] boundaries;

  EditPath(int hypothesisLength, int referenceLength) {
    hypothesisMatched = new boolean[hypothesisLength];
    referenceMatched = new boolean[referenceLength];
    boundaries = new int[referenceLength + 1];
  }

  void match(int hypothesisPosition, int referencePosition) {
    hypothesisMatched[hypothesisPosition] = true;
    referenceMatched[referencePosition] = true;
  }

  /** Records how many hypothesis words the path has passed once it passes a reference word. */
  void place(int referencePosition, int hypothesisWords) {
    boundaries[referencePosition + 1] = hypothesisWords;
  }

  /** The hypothesis position that follows the first so many reference words. */
  int boundary(int referenceWords) {
    return boundaries[referenceWords];
  }

  boolean isHypothesisMatched(int position) {
    return hypothesisMatched[position];
  }

  boolean isReferenceMatched(int position) {
    return referenceMatched[position];
  }
}
