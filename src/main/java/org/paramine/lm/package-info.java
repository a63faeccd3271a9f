/**
 * N-gram language models. {@link org.paramine.lm.KneserNey} estimates one; {@link
 * org.paramine.lm.LanguageModel} scores with it, and reads and writes it as ARPA or in a
 * memory-mapped form. Internal.
 */
@NullMarked
package org.paramine.lm;

import org.jspecify.annotations.NullMarked;
