/**
 * Turns what users bring (web archives, folders, office files, JSONL, wiki dumps) into documents.
 * Start at {@link org.paramine.extract.Extractor}. Internal.
 */
@NullMarked
package org.paramine.extract;

import org.jspecify.annotations.NullMarked;
