package org.paramine.smt.chart;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntMaps;

/** By label, how often a rule was used, and how often any rule with its source side. */
public record LabelCounts(Int2IntMap own, Int2IntMap ofSourceSide) {
  public static final LabelCounts NONE =
      new LabelCounts(Int2IntMaps.EMPTY_MAP, Int2IntMaps.EMPTY_MAP);
}
