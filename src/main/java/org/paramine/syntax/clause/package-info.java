/**
 * Finds the finite clauses of a sentence. Start at {@link org.paramine.syntax.clause.ClauseFinder}.
 * Internal.
 */
@NullMarked
package org.paramine.syntax.clause;

import org.jspecify.annotations.NullMarked;
