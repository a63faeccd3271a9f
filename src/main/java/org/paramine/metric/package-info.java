/**
 * Translation metrics, each a vector of counts per segment and a function of their sum. Start at
 * {@link org.paramine.metric.Metric} and {@link org.paramine.metric.Metrics}. Internal.
 */
@NullMarked
package org.paramine.metric;

import org.jspecify.annotations.NullMarked;
