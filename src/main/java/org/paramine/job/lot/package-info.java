/**
 * Divides a collection into lots that are small enough to mine in memory, with each page in the lot
 * of its translation. Start at {@link org.paramine.job.lot.SiteGroups}. Internal.
 */
@NullMarked
package org.paramine.job.lot;

import org.jspecify.annotations.NullMarked;
