package org.paramine.crawl;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.net.URI;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;
import org.paramine.corpus.Html;
import org.paramine.corpus.Urls;
import org.paramine.text.Language;
import org.paramine.text.LanguageHints;

/** What a crawler needs of a page: its links, its words, and what it allows robots to do. */
final class Page {
  private static final Pattern REFRESH =
      Pattern.compile("url\\s*=\\s*['\"]?([^'\"]+)", Pattern.CASE_INSENSITIVE);
  private static final Pattern HEADER_LINK =
      Pattern.compile("<([^<>]*+)>[^,<]*?hreflang=\"?([\\w-]+)");
  private static final Pattern ADDRESSED_RULES =
      Pattern.compile("(?!max-|unavailable_after)([\\w-]+)\\s*:(.*)");

  /** A link; {@code translation} is the language that it offers this page in, if it does. */
  record Link(URI url, @Nullable Language translation) {}

  private final String robotName;
  private final LanguageHints hints;
  private final List<Link> links = new ArrayList<>();
  private final IntSet words = new IntOpenHashSet();
  private URI base;
  private @Nullable Language language;
  private boolean noIndex;
  private boolean noFollow;

  /** Reads the headers; the caller adds the body if it is HTML. */
  Page(Response response, String robotName, LanguageHints hints) {
    this.base = response.url();
    this.robotName = robotName;
    this.hints = hints;
    for (String header : response.all("X-Robots-Tag")) {
      Matcher addressed = ADDRESSED_RULES.matcher(header);
      if (!addressed.matches() || addressed.group(1).equalsIgnoreCase(robotName)) {
        obey(header);
      }
    }
    HEADER_LINK
        .matcher(String.join(",", response.all("Link")))
        .results()
        .forEach(link -> add(link.group(1), Language.parse(link.group(2))));
  }

  void read(byte[] html, String contentType) {
    Html.parse(html, Html.charsetIn(contentType)).forEachNode(this::read);
  }

  List<Link> links() {
    return noFollow ? List.of() : links;
  }

  /** Hashes of the words, leaving out those that may be dates or ids. */
  IntSet words() {
    return words;
  }

  Optional<Language> language() {
    return Optional.ofNullable(language);
  }

  boolean mayBeStored() {
    return !noIndex;
  }

  private void read(Node node) {
    if (node instanceof TextNode text) {
      addWords(text.getWholeText());
    } else if (node instanceof Element element) {
      switch (element.normalName()) {
        case "html" -> language = Language.parse(element.attr("lang")).orElse(null);
        case "base" -> base = Urls.resolve(base, element.attr("href")).orElse(base);
        case "meta" -> readMeta(element);
        case "a", "area" -> readAnchor(element);
        case "frame", "iframe" -> add(element.attr("src"), Optional.empty());
        case "link" -> readLink(element);
        case "option" -> readOption(element);
        default -> {}
      }
    }
  }

  private void readMeta(Element meta) {
    String name = meta.attr("name");
    if (name.equalsIgnoreCase("robots") || name.equalsIgnoreCase(robotName)) {
      obey(meta.attr("content"));
    } else if (meta.attr("http-equiv").equalsIgnoreCase("refresh")) {
      Matcher target = REFRESH.matcher(meta.attr("content"));
      if (target.find()) {
        add(target.group(1), Optional.empty());
      }
    }
  }

  private void readAnchor(Element anchor) {
    if (anchor.hasAttr("href")) {
      Optional<Language> translation = Html.translationOffered(anchor, hints);
      if (translation.isPresent() || !anchor.attr("rel").contains("nofollow")) {
        add(anchor.attr("href"), translation);
      }
    }
  }

  private void readLink(Element link) {
    if (link.hasAttr("hreflang") || link.attr("rel").equalsIgnoreCase("next")) {
      add(link.attr("href"), Html.translationOffered(link, hints));
    }
  }

  /** A switcher can be a drop-down list whose values are addresses. */
  private void readOption(Element option) {
    if (Stream.of("/", "?", ".").anyMatch(option.attr("value")::contains)) {
      hints.inLabel(option.text()).ifPresent(to -> add(option.attr("value"), Optional.of(to)));
    }
  }

  private void add(String address, Optional<Language> translation) {
    if (!address.isBlank() && !address.startsWith("#")) {
      Urls.resolve(base, address)
          .ifPresent(url -> links.add(new Link(url, translation.orElse(null))));
    }
  }

  private void obey(String directives) {
    // "max-image-preview: none" is not the directive "none".
    String folded = directives.toLowerCase(Locale.ROOT).replaceAll("preview\\s*:\\s*none", "");
    List<String> rules = List.of(folded.split("[,:\\s]+"));
    noIndex |= rules.contains("noindex") || rules.contains("none");
    noFollow |= rules.contains("nofollow") || rules.contains("none");
  }

  private void addWords(String text) {
    int hash = 0;
    boolean hasDigit = false;
    boolean hexadecimal = true;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      if (Character.isLetterOrDigit(c)) {
        hash = 31 * hash + c;
        hasDigit |= Character.isDigit(c);
        hexadecimal &= HexFormat.isHexDigit(c);
      } else {
        if (!hasDigit && !hexadecimal) {
          words.add(hash);
        }
        hash = 0;
        hasDigit = false;
        hexadecimal = true;
      }
    }
  }
}
