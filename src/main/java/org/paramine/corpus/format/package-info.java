/** Reads and writes parallel corpora in the formats that other tools use. Internal. */
@NullMarked
package org.paramine.corpus.format;

import org.jspecify.annotations.NullMarked;
