/**
 * Human ratings of translations: their summaries, the raters' agreement, and how well metrics
 * follow them. Internal.
 */
@NullMarked
package org.paramine.metric.human;

import org.jspecify.annotations.NullMarked;
