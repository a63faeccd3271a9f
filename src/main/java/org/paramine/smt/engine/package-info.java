/** What every decoder takes and gives. Start at {@link org.paramine.smt.engine.Model}. Internal. */
@NullMarked
package org.paramine.smt.engine;

import org.jspecify.annotations.NullMarked;
