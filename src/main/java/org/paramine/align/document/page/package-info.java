/**
 * Sorts documents onto the source and the target side, and tells their translated text from text
 * left in the other language. Start at {@link org.paramine.align.document.page.PageSorter}.
 * Internal.
 */
@NullMarked
package org.paramine.align.document.page;

import org.jspecify.annotations.NullMarked;
