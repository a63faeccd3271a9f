package org.paramine.smt.feature;

/**
 * Where in the source a translation takes its next phrase from. Ends are exclusive.
 *
 * @param before the words that were translated already
 * @param previousEnd the end of the phrase before; 0 at the start of the sentence
 * @param isLast whether this phrase completes the sentence
 */
public record Placement(Coverage before, int previousEnd, int start, int end, boolean isLast) {}
