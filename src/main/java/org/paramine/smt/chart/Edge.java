package org.paramine.smt.chart;

import java.util.List;

/** Rules with one source side, and the nodes that fill their gaps, in source order. */
public record Edge(List<ScoredRule> rules, List<ChartNode> tails) {}
