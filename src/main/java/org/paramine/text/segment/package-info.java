/**
 * Splits rare words into stems and endings that a corpus knows, and joins them again. Start at
 * {@link org.paramine.text.segment.Segmenter}. Internal.
 */
@NullMarked
package org.paramine.text.segment;

import org.jspecify.annotations.NullMarked;
