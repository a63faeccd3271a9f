/**
 * Synchronous context-free grammars, and the parser that translates with them. Start at {@link
 * org.paramine.smt.rule.GrammarModel}. Internal.
 */
@NullMarked
package org.paramine.smt.rule;

import org.jspecify.annotations.NullMarked;
