/**
 * Linear-chain conditional random fields (Lafferty, McCallum and Pereira 2001) over hashed
 * features. Start at {@link CrfTrainer}. Internal.
 */
@NullMarked
package org.paramine.syntax.chunk.crf;

import org.jspecify.annotations.NullMarked;
