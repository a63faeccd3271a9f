/**
 * Finds the parallel stretches in sentence pairs that are not parallel as a whole, after Munteanu
 * and Marcu (2006). Start at {@link org.paramine.mine.fragment.FragmentExtractor}. Internal.
 */
@NullMarked
package org.paramine.mine.fragment;

import org.jspecify.annotations.NullMarked;
