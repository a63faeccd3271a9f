/** Rule-based transfer: a hand-written grammar joined with dictionaries. Internal. */
@NullMarked
package org.paramine.system.transfer;

import org.jspecify.annotations.NullMarked;
