/**
 * Factored translation (Koehn and Hoang 2007) on the phrase decoder. Start at {@link
 * org.paramine.smt.factor.FactorPlan}. Internal.
 */
@NullMarked
package org.paramine.smt.factor;

import org.jspecify.annotations.NullMarked;
