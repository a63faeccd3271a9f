/**
 * A Lucene index of documents or sentence pairs, and queries to it in either language. Start at
 * {@link org.paramine.align.document.search.SearchIndex}. Internal.
 */
@NullMarked
package org.paramine.align.document.search;

import org.jspecify.annotations.NullMarked;
