/**
 * Finds the pages that translate each other or treat the same subject: retrieve, rescore, match.
 * Start at {@link org.paramine.align.document.DocumentAligner}. Internal.
 */
@NullMarked
package org.paramine.align.document;

import org.jspecify.annotations.NullMarked;
