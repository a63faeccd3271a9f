/**
 * Cuts sentences into flat phrases: by a grammar for English, or by a model learnt from CoNLL
 * files. Start at {@link Chunker}. Internal.
 */
@NullMarked
package org.paramine.syntax.chunk;

import org.jspecify.annotations.NullMarked;
