/**
 * The bootstrapping loop that turns documents into sentence pairs and fragments, and the files it
 * leaves. Start at {@link org.paramine.mine.Miner}. Internal.
 */
@NullMarked
package org.paramine.mine;

import org.jspecify.annotations.NullMarked;
