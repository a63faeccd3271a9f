/**
 * An indexed corpus as a translation memory: fuzzy matches, a bilingual concordance and word links.
 * Start at {@link org.paramine.ebmt.memory.TranslationMemory}. Internal.
 */
@NullMarked
package org.paramine.ebmt.memory;

import org.jspecify.annotations.NullMarked;
