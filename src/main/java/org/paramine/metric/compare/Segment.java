package org.paramine.metric.compare;

import java.util.List;

/**
 * One line of a test set with all its translations.
 *
 * @param source empty if it is not known
 * @param outputs in the order of the {@link Lineup}
 */
public record Segment(String source, List<String> references, List<String> outputs) {}
