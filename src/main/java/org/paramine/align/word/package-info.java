/**
 * Links the words of sentence pairs. Start at {@link org.paramine.align.word.WordAligner}.
 * Internal.
 */
@NullMarked
package org.paramine.align.word;

import org.jspecify.annotations.NullMarked;
