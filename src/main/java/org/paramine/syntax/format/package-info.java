/**
 * Reads what parsers and taggers write: Penn brackets, CoNLL-U and Moses's factored text. Start at
 * {@link org.paramine.syntax.format.SegmentReader}. Internal.
 */
@NullMarked
package org.paramine.syntax.format;

import org.jspecify.annotations.NullMarked;
