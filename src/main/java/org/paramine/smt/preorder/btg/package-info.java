/**
 * Learns from word links how to put source words into the target's order, with a bracketing
 * transduction grammar: a binary tree whose nodes keep or swap their two halves. Start at {@link
 * org.paramine.smt.preorder.btg.BracketingModel}. Internal.
 */
@NullMarked
package org.paramine.smt.preorder.btg;

import org.jspecify.annotations.NullMarked;
