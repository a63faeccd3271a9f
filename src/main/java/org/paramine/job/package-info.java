/**
 * Mining at any size: a plan of tasks that each fit in memory and meet only through files. One
 * machine and a cluster run the same tasks. Start at {@link org.paramine.job.Plan}. Internal.
 */
@NullMarked
package org.paramine.job;

import org.jspecify.annotations.NullMarked;
