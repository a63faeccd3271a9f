package org.paramine.crawl;

/** What became of a URL. The journal stores these by name. */
enum Outcome {
  STORED(""),
  UNCHANGED(""),
  /** A redirect or a sitemap, which is neither a page nor the loss of one. */
  FOLLOWED(""),
  DISALLOWED("disallowed by robots.txt"),
  NOINDEX("marked noindex"),
  NOT_FOUND("not found"),
  REFUSED("refused by the server"),
  FAILED("server error or no answer"),
  NOT_TEXT("not a text format"),
  TOO_LARGE("too large"),
  BAD_REDIRECT("redirect out of scope or without end"),
  TRAP("endless URL space");

  private final String loss;

  Outcome(String loss) {
    this.loss = loss;
  }

  boolean isPage() {
    return this == STORED || this == UNCHANGED;
  }

  /** The reason to count it under, or an empty string if nothing was lost. */
  String loss() {
    return loss;
  }
}
