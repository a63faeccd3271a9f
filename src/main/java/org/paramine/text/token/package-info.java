/**
 * Turns raw text into tokens for translation, and back. A system uses a {@link
 * org.paramine.text.token.Preparation} for each language, which joins tokeniser, truecaser and
 * detokeniser. Internal.
 */
@NullMarked
package org.paramine.text.token;

import org.jspecify.annotations.NullMarked;
