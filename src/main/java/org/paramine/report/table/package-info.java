/** Scores as text: for the terminal, for scripts and for papers. Internal. */
@NullMarked
package org.paramine.report.table;

import org.jspecify.annotations.NullMarked;
