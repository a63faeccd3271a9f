/**
 * Searches the translations of a sentence bottom-up, for any system whose rules have gaps. Start at
 * {@link org.paramine.smt.chart.Chart}. Internal.
 */
@NullMarked
package org.paramine.smt.chart;

import org.jspecify.annotations.NullMarked;
