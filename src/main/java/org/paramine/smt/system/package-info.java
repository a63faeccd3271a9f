/**
 * Whole translation systems: trained, stored, tuned and run on raw text, and exchanged with Moses.
 * Internal.
 */
@NullMarked
package org.paramine.smt.system;

import org.jspecify.annotations.NullMarked;
