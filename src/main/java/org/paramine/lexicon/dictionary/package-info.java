/** Reads bilingual dictionaries as their publishers ship them. Internal. */
@NullMarked
package org.paramine.lexicon.dictionary;

import org.jspecify.annotations.NullMarked;
