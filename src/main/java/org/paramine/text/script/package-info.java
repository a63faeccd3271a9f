/** Rewrites text from one Indic script in another, with no data. Internal. */
@NullMarked
package org.paramine.text.script;

import org.jspecify.annotations.NullMarked;
