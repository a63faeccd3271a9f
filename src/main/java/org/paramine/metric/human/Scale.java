package org.paramine.metric.human;

import org.paramine.io.InputException;

/** The worst and the best rating. */
public record Scale(int worst, int best) {
  /** Reads a form such as {@code 1-5} or {@code 0-100}. */
  public static Scale parse(String text) {
    if (text.matches("\\d{1,6}-\\d{1,6}")) {
      String[] ends = text.split("-", -1);
      var scale = new Scale(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]));
      if (scale.worst < scale.best) {
        return scale;
      }
    }
    throw new InputException("'" + text + "' is not a rating scale; write it like 1-5 or 0-100");
  }

  boolean hasFivePoints() {
    return best - worst == 4;
  }

  @Override
  public String toString() {
    return worst + "-" + best;
  }
}
