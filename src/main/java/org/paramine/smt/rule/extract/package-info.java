/**
 * Extracts hierarchical rules from a word-aligned corpus when they are asked for. Start at {@link
 * org.paramine.smt.rule.extract.CorpusGrammar}. Internal.
 */
@NullMarked
package org.paramine.smt.rule.extract;

import org.jspecify.annotations.NullMarked;
