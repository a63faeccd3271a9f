package org.paramine.mine.fragment;

/**
 * A stretch of a sentence and its translation, spelt as they stood.
 *
 * @param candidate the index of the sentence pair
 * @param score from 0 to 1
 */
public record Fragment(int candidate, String source, String target, double score) {}
