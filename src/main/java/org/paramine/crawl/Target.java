package org.paramine.crawl;

import java.net.URI;

/**
 * A URL to fetch.
 *
 * @param depth how many links lie between a seed and it
 * @param hops how many redirects, or sitemap indexes, led to it in a row
 */
record Target(URI url, Kind kind, Rank rank, int depth, int hops, Validators validators) {
  enum Kind {
    SEED,
    PAGE,
    SITEMAP
  }

  /** The order in which a host's URLs get their turn. */
  enum Rank {
    /** Seeds, and translations of pages already fetched, so that a small budget buys pairs. */
    FIRST,
    ORDINARY,
    /** Found on a page that had nothing new to say. */
    SUSPECT,
    OTHER_LANGUAGE,
    SUSPECT_OTHER_LANGUAGE;

    Rank suspected() {
      return this == OTHER_LANGUAGE ? SUSPECT_OTHER_LANGUAGE : SUSPECT;
    }

    boolean isSuspect() {
      return this == SUSPECT || this == SUSPECT_OTHER_LANGUAGE;
    }
  }

  /** What a conditional request sends back to the server; empty strings where there is none. */
  record Validators(String etag, String lastModified) {
    static final Validators NONE = new Validators("", "");
  }

  static Target seed(URI url) {
    return new Target(url, Kind.SEED, Rank.FIRST, 0, 0, Validators.NONE);
  }

  Target linkTo(URI page, Rank pageRank) {
    return new Target(page, Kind.PAGE, pageRank, depth + 1, 0, Validators.NONE);
  }

  Target sitemapAt(URI sitemap) {
    int nesting = kind == Kind.SITEMAP ? hops + 1 : 0;
    return new Target(sitemap, Kind.SITEMAP, Rank.ORDINARY, 0, nesting, Validators.NONE);
  }

  Target redirectedTo(URI location) {
    return new Target(
        location, kind, rank.isSuspect() ? rank : Rank.FIRST, depth, hops + 1, Validators.NONE);
  }

  Target with(Validators newer) {
    return new Target(url, kind, rank, depth, hops, newer);
  }
}
