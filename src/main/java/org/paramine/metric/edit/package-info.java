/** Edit distances between word sequences, with and without block shifts. Internal. */
@NullMarked
package org.paramine.metric.edit;

import org.jspecify.annotations.NullMarked;
