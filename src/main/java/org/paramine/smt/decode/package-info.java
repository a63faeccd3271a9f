/**
 * The phrase-based search for the best translations of a tokenised sentence. Start at {@link
 * org.paramine.smt.decode.PhraseModel}. Internal.
 */
@NullMarked
package org.paramine.smt.decode;

import org.jspecify.annotations.NullMarked;
