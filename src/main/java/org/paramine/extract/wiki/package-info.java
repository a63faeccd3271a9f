/** MediaWiki's dumps, markup and interlanguage links. Internal. */
@NullMarked
package org.paramine.extract.wiki;

import org.jspecify.annotations.NullMarked;
