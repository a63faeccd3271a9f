/** The commands. Each parses its options, calls the packages below and prints. Internal. */
@NullMarked
package org.paramine.cli;

import org.jspecify.annotations.NullMarked;
