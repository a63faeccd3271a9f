/** Documents and sentence pairs: the records that pass between the stages. Internal. */
@NullMarked
package org.paramine.corpus;

import org.jspecify.annotations.NullMarked;
