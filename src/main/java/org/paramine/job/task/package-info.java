/**
 * The tasks of a mining job. Each is a function of its fields and of files that earlier tasks
 * wrote, so it can be run again or anywhere. Start at {@link org.paramine.job.task.Task}. Internal.
 */
@NullMarked
package org.paramine.job.task;

import org.jspecify.annotations.NullMarked;
