/**
 * Puts source words into the target's order before they are translated, as learnt from word links
 * or as a rule file says. Start at {@link org.paramine.smt.preorder.Preorderer}. Internal.
 */
@NullMarked
package org.paramine.smt.preorder;

import org.jspecify.annotations.NullMarked;
