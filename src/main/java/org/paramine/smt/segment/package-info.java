/** Runs a system on words that are split into parts, and joins its output. Internal. */
@NullMarked
package org.paramine.smt.segment;

import org.jspecify.annotations.NullMarked;
