/**
 * Features that read the source sentence around a rule, learnt from word links. Start at {@link
 * org.paramine.smt.context.ContextModels}. Internal.
 */
@NullMarked
package org.paramine.smt.context;

import org.jspecify.annotations.NullMarked;
