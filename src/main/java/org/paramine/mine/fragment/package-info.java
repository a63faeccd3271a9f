/**
 * Finds the parallel stretches in sentence pairs that are not parallel as a whole. {@link
 * FragmentExtractor} follows Munteanu and Marcu (2006); {@link ChunkFragments} translates the
 * source's chunks. Internal.
 */
@NullMarked
package org.paramine.mine.fragment;

import org.jspecify.annotations.NullMarked;
