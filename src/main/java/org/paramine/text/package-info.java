/** Languages, and what is done to text before it is compared or translated. Internal. */
@NullMarked
package org.paramine.text;

import org.jspecify.annotations.NullMarked;
