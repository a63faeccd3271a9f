/**
 * Spells words in another script: mines examples from word links, learns a {@link
 * org.paramine.smt.translit.CharacterModel}, and offers its spellings to a decoder. Internal.
 */
@NullMarked
package org.paramine.smt.translit;

import org.jspecify.annotations.NullMarked;
