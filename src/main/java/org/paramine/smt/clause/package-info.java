/** Sets walls and zones at the clauses of a sentence, where translators keep to them. Internal. */
@NullMarked
package org.paramine.smt.clause;

import org.jspecify.annotations.NullMarked;
