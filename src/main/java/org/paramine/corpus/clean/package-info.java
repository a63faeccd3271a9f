/**
 * Drops the pairs of a corpus that would harm a translation system, each under a named rule. Start
 * at {@link org.paramine.corpus.clean.Cleaner}. Internal.
 */
@NullMarked
package org.paramine.corpus.clean;

import org.jspecify.annotations.NullMarked;
