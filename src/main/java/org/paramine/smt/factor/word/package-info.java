/** Words as bundles of factors, and where the factors come from. Internal. */
@NullMarked
package org.paramine.smt.factor.word;

import org.jspecify.annotations.NullMarked;
