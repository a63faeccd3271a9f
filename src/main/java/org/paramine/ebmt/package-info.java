/** Example-based translation. Start at {@link org.paramine.ebmt.ExampleModel}. Internal. */
@NullMarked
package org.paramine.ebmt;

import org.jspecify.annotations.NullMarked;
