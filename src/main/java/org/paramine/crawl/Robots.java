package org.paramine.crawl;

import crawlercommons.robots.BaseRobotRules;
import crawlercommons.robots.SimpleRobotRules;
import crawlercommons.robots.SimpleRobotRulesParser;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.paramine.corpus.Urls;

/** The rules of one robots.txt (RFC 9309), with the common extensions Crawl-delay and Sitemap. */
final class Robots {
  /** The standard asks for at least 500 KiB to be read. */
  static final int MOST_BYTES = 1 << 20;

  /** What a missing file means (section 2.3.1.3). */
  static final Robots NO_RULES =
      new Robots(new SimpleRobotRules(SimpleRobotRules.RobotRulesMode.ALLOW_ALL));

  private final BaseRobotRules rules;

  private Robots(BaseRobotRules rules) {
    this.rules = rules;
  }

  static URI addressFor(URI page) {
    return URI.create(page.getScheme() + "://" + page.getRawAuthority() + "/robots.txt");
  }

  static Robots parse(URI address, byte[] content, String robotName) {
    // The parser would read a long Crawl-delay as a ban; the caller decides what is too long.
    var parser = new SimpleRobotRulesParser(Long.MAX_VALUE, 0);
    List<String> names = robotName.isEmpty() ? List.of() : List.of(robotName);
    return new Robots(parser.parseContent(address.toString(), content, "text/plain", names));
  }

  boolean allows(URI url) {
    return rules.isAllowed(url.toString());
  }

  Duration crawlDelay() {
    return Duration.ofMillis(Math.max(0, rules.getCrawlDelay()));
  }

  /** The sitemaps that the file names, or else the usual place for one. */
  List<URI> sitemaps(URI page) {
    List<String> named =
        rules.getSitemaps().isEmpty() ? List.of("/sitemap.xml") : rules.getSitemaps();
    return named.stream().flatMap(address -> Urls.resolve(page, address).stream()).toList();
  }
}
