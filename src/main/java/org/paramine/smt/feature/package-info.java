/**
 * What the decoder scores a translation by. Start at {@link org.paramine.smt.feature.Feature}.
 * Internal.
 */
@NullMarked
package org.paramine.smt.feature;

import org.jspecify.annotations.NullMarked;
