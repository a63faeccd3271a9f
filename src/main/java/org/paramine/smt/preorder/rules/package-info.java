/**
 * Pre-ordering rules that people write, over chunks or dependencies. Start at {@link
 * org.paramine.smt.preorder.rules.RuleFile}. Internal.
 */
@NullMarked
package org.paramine.smt.preorder.rules;

import org.jspecify.annotations.NullMarked;
