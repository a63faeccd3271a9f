package org.paramine.corpus;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jspecify.annotations.Nullable;
import org.paramine.io.Encodings;
import org.paramine.text.Language;
import org.paramine.text.LanguageHints;

/** Web pages as both the crawler and the extractor read them. */
public final class Html {
  /** The one-page HTML standard, among the largest pages on the web, has 14 MB. */
  public static final int MOST_BYTES = 16 << 20;

  /** As in browsers, deeper markup is flattened. */
  private static final int MOST_DEPTH = 512;

  private static final int HEAD_BYTES = 8192;
  private static final String CHARSET = "(?:charset|encoding)\\s*=\\s*[\"']?([\\w:.-]+)";
  private static final Pattern IN_HEADER = Pattern.compile(CHARSET, Pattern.CASE_INSENSITIVE);
  private static final Pattern IN_MARKUP =
      Pattern.compile("<(?:meta|\\?xml)\\s[^<>]*?" + CHARSET, Pattern.CASE_INSENSITIVE);

  private Html() {}

  /** Parses a page in the encoding that its bytes show, or that its header or markup declares. */
  public static org.jsoup.nodes.Document parse(byte[] bytes, @Nullable Charset inHeader) {
    String head =
        new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
    // Servers announce these two by default, whatever their files are in.
    boolean specific =
        inHeader != null
            && !inHeader.equals(StandardCharsets.UTF_8)
            && !inHeader.equals(StandardCharsets.ISO_8859_1);
    Charset inMarkup = specific ? null : charset(IN_MARKUP.matcher(head));
    boolean useMarkup = inMarkup != null && !inMarkup.equals(StandardCharsets.UTF_8);
    return parse(Encodings.decode(bytes, useMarkup ? inMarkup : inHeader));
  }

  public static org.jsoup.nodes.Document parse(String html) {
    Parser parser = Parser.htmlParser().setMaxDepth(MOST_DEPTH);
    // Read as HTML, XHTML's <script/> and <a/> would swallow the rest of the page.
    parser.tagSet().onNewTag(tag -> tag.set(Tag.SelfClose));
    return parser.parseInput(html, "");
  }

  /** The encoding that a Content-Type header names, if Java knows it. */
  public static @Nullable Charset charsetIn(String contentType) {
    return charset(IN_HEADER.matcher(contentType));
  }

  /** The language that a link offers the page in, by hreflang or as a language switcher. */
  public static Optional<Language> translationOffered(Element link, LanguageHints hints) {
    if (link.hasAttr("hreflang")) {
      return Language.parse(link.attr("hreflang"));
    }
    if (!link.nameIs("a")) {
      return Optional.empty();
    }
    Element flag = link.firstElementChild();
    return Stream.of(link.text(), link.attr("title"), flag == null ? "" : flag.attr("alt"))
        .flatMap(label -> hints.inLabel(label).stream())
        .findFirst();
  }

  private static @Nullable Charset charset(Matcher declaration) {
    try {
      return declaration.find() ? Charset.forName(declaration.group(1)) : null;
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}
