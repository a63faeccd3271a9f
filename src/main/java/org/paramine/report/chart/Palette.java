package org.paramine.report.chart;

/** Gives each system the same colour everywhere on a page. */
public final class Palette {
  /** As many as the style sheet defines. */
  private static final int COLOURS = 10;

  private Palette() {}

  public static String styleOf(int system) {
    return "c" + system % COLOURS;
  }
}
