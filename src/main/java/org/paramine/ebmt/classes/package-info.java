/**
 * Classes of words and phrases that can stand for each other in an example. Start at {@link
 * org.paramine.ebmt.classes.EquivalenceClasses}. Internal.
 */
@NullMarked
package org.paramine.ebmt.classes;

import org.jspecify.annotations.NullMarked;
