/**
 * What translates to what: term tables from spelling, dictionaries and aligned sentences. Start at
 * {@link org.paramine.lexicon.Lexicon}. Internal.
 */
@NullMarked
package org.paramine.lexicon;

import org.jspecify.annotations.NullMarked;
