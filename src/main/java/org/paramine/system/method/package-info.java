/**
 * The methods that a system is put together from: how each is trained into a folder and opened
 * again. Start at {@link org.paramine.system.method.Engine}. Internal.
 */
@NullMarked
package org.paramine.system.method;

import org.jspecify.annotations.NullMarked;
