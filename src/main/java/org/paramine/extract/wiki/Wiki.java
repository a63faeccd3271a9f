package org.paramine.extract.wiki;

import java.net.URI;
import java.util.Locale;
import java.util.Set;
import org.paramine.corpus.Urls;
import org.paramine.text.Language;
import org.paramine.text.Spaces;

/**
 * One language's wiki, as the head of its dump describes it.
 *
 * @param articlePath the URL that an article's title is appended to
 * @param hiddenNamespaces in lower case, the names of the namespaces for files and categories
 */
public record Wiki(Language language, String articlePath, Set<String> hiddenNamespaces) {
  /** The URL of the article with this title. */
  public String address(String title) {
    String url =
        articlePath + canonical(title).replace("%", "%25").replace("?", "%3F").replace(' ', '_');
    return Urls.normalize(url).map(URI::toString).orElse(url);
  }

  /** A title as MediaWiki stores it: no section, spaces for underscores, a capital first. */
  static String canonical(String title) {
    String name = Spaces.collapse(title.split("#", 2)[0].replace('_', ' '));
    return name.isEmpty()
        ? name
        : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }
}
