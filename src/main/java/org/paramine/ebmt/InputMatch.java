package org.paramine.ebmt;

import java.util.ArrayList;
import java.util.List;
import org.paramine.ebmt.match.Template;

/**
 * A stretch of the input that some examples match. Ends are exclusive.
 *
 * @param openings the parts that match only by their class, in order
 */
record InputMatch(int start, int end, Template template, List<Opening> openings) {
  record Opening(String className, int start, int end) {
    boolean isGap() {
      return className.equals(Template.ANY_WORD);
    }
  }

  static InputMatch emptyAt(int position) {
    return new InputMatch(position, position, Template.EMPTY, List.of());
  }

  int length() {
    return end - start;
  }

  boolean hasGap() {
    return openings.stream().anyMatch(Opening::isGap);
  }

  InputMatch plus(String word) {
    return new InputMatch(start, end + 1, template.plusWord(word), openings);
  }

  InputMatch plus(Opening opening) {
    List<Opening> more = new ArrayList<>(openings);
    more.add(opening);
    return new InputMatch(start, opening.end, template.plusClass(opening.className), more);
  }
}
