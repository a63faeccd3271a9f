/** The project file, the workspace, and runs that resume where they stopped. Internal. */
@NullMarked
package org.paramine.pipeline;

import org.jspecify.annotations.NullMarked;
