/**
 * Finds the examples that match a stretch of input, and how they translate it. Start at {@link
 * org.paramine.ebmt.match.ExampleBase}. Internal.
 */
@NullMarked
package org.paramine.ebmt.match;

import org.jspecify.annotations.NullMarked;
