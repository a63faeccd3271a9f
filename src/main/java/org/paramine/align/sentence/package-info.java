/**
 * Aligns the sentences of two translations of one text. Start at {@link
 * org.paramine.align.sentence.SentenceAligner}. Internal.
 */
@NullMarked
package org.paramine.align.sentence;

import org.jspecify.annotations.NullMarked;
