package org.paramine.mine.select;

/**
 * What the {@link Verifier} makes of a pair.
 *
 * @param probability that it is a whole translation
 * @param wordEvidence the log-likelihood ratio of its words alone, which no training has touched
 */
record Verdict(double probability, double wordEvidence) {}
