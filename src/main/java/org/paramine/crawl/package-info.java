/**
 * Fetches web sites into WARC files, politely and within a scope. Start at {@link
 * org.paramine.crawl.Crawler}. Internal.
 */
@NullMarked
package org.paramine.crawl;

import org.jspecify.annotations.NullMarked;
