/** Small SVG charts that take their colours from the page's style sheet. Internal. */
@NullMarked
package org.paramine.report.chart;

import org.jspecify.annotations.NullMarked;
