/**
 * Decides which sentences are translations of each other, with a maximum-entropy classifier that
 * trains itself. {@link org.paramine.mine.select.SentenceSelector} works on paired documents,
 * {@link org.paramine.mine.select.CollectionMiner} on two unordered lists and {@link
 * org.paramine.mine.select.CorpusFilter} on a finished corpus. Internal.
 */
@NullMarked
package org.paramine.mine.select;

import org.jspecify.annotations.NullMarked;
