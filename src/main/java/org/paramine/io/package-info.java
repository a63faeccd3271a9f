/**
 * Files as people save them, atomic writes, progress and the errors that users see. Text is read
 * through {@link org.paramine.io.LineReader} and written through {@link
 * org.paramine.io.AtomicFiles}. Internal.
 */
@NullMarked
package org.paramine.io;

import org.jspecify.annotations.NullMarked;
