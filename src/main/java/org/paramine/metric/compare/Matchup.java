package org.paramine.metric.compare;

/** How one system differs from an earlier one. Both are given by their place in the lineup. */
public record Matchup(int system, int opponent, Score.Difference difference) {}
