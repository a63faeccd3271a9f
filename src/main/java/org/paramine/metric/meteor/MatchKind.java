package org.paramine.metric.meteor;

/** The ways in which two words can match, the surest first. */
public enum MatchKind {
  EXACT,
  STEM,
  SYNONYM
}
