/**
 * Fits feature weights to a metric, for any decoder that gives n-best lists. Start at {@link
 * org.paramine.smt.tune.Tuner}. Internal.
 */
@NullMarked
package org.paramine.smt.tune;

import org.jspecify.annotations.NullMarked;
