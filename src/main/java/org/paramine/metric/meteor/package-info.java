/**
 * What METEOR knows about words (normalising, function words, synonyms) and how it aligns them.
 * Internal.
 */
@NullMarked
package org.paramine.metric.meteor;

import org.jspecify.annotations.NullMarked;
