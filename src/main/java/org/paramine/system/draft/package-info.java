/** Gets the drafts that a post-editing system corrects from another engine. Internal. */
@NullMarked
package org.paramine.system.draft;

import org.jspecify.annotations.NullMarked;
