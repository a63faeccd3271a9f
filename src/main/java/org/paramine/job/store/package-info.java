/**
 * Where a job's files are: on this machine, or on a file system that a cluster shares. Internal.
 */
@NullMarked
package org.paramine.job.store;

import org.jspecify.annotations.NullMarked;
