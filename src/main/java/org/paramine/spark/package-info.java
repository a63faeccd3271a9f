/**
 * Runs a mining job's tasks on Apache Spark, with its files on any of Hadoop's file systems. Spark
 * is not in the jar, so only {@code --spark} may load these classes. Internal.
 */
@NullMarked
package org.paramine.spark;

import org.jspecify.annotations.NullMarked;
