/** Universal part-of-speech tags and lemmas for English. Start at {@link Tagger}. Internal. */
@NullMarked
package org.paramine.syntax.tag;

import org.jspecify.annotations.NullMarked;
