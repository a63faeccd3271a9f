/**
 * The HTML pages that show what was mined and how systems compare, and the files beside them.
 * Internal.
 */
@NullMarked
package org.paramine.report;

import org.jspecify.annotations.NullMarked;
