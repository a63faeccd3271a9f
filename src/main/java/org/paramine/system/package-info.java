/**
 * Whole translation systems: trained, stored, tuned and run on raw text, and exchanged with Moses.
 * Internal.
 */
@NullMarked
package org.paramine.system;

import org.jspecify.annotations.NullMarked;
