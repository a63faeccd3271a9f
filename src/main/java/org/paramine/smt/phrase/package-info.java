/**
 * Phrase pairs: their extraction from word links, their scores, and the tables that hold them.
 * Start at {@link org.paramine.smt.phrase.PhraseTableBuilder}. Internal.
 */
@NullMarked
package org.paramine.smt.phrase;

import org.jspecify.annotations.NullMarked;
