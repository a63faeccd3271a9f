/**
 * Tree-to-string translation: rules that apply at the nodes of a source tree. Start at {@link
 * org.paramine.smt.tree.TreeModel}. Internal.
 */
@NullMarked
package org.paramine.smt.tree;

import org.jspecify.annotations.NullMarked;
