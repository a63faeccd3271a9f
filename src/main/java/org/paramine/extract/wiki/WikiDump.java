package org.paramine.extract.wiki;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.paramine.io.SafeXml;
import org.paramine.text.Language;

/** Streams the pages of a MediaWiki XML dump. */
public final class WikiDump {
  /** Four times the 2 MB that MediaWiki lets a page have. */
  public static final int MOST_CHARACTERS = 8 << 20;

  private static final Set<String> FILE_AND_CATEGORY_KEYS = Set.of("6", "14");

  /** A page's last revision. Text beyond {@link #MOST_CHARACTERS} is cut just past that. */
  public record Page(long id, String title, boolean isArticle, String text) {}

  private final XMLStreamReader xml;
  private final Wiki wiki;

  /** Reads the dump's head. The caller closes the stream. */
  public WikiDump(InputStream bytes) throws IOException {
    try {
      xml = SafeXml.open(bytes);
      wiki = readHead();
    } catch (XMLStreamException e) {
      throw new IOException(SafeXml.reason(e), e);
    }
  }

  public Wiki wiki() {
    return wiki;
  }

  public Optional<Page> next() throws IOException {
    try {
      while (xml.hasNext()) {
        if (xml.isStartElement() && xml.getLocalName().equals("page")) {
          return Optional.of(readPage());
        }
        xml.next();
      }
      return Optional.empty();
    } catch (XMLStreamException e) {
      throw new IOException(SafeXml.reason(e), e);
    }
  }

  private Wiki readHead() throws XMLStreamException {
    String code = "";
    String base = "";
    Set<String> hidden = new HashSet<>(Set.of("file", "image", "category"));
    while (nextElementBefore("mediawiki") && !xml.getLocalName().equals("page")) {
      switch (xml.getLocalName()) {
        case "mediawiki" ->
            code = String.valueOf(xml.getAttributeValue(XMLConstants.XML_NS_URI, "lang"));
        case "dbname" -> code = Language.parse(code).isPresent() ? code : text().split("wik", 2)[0];
        case "base" -> base = text().strip();
        case "namespace" -> {
          if (FILE_AND_CATEGORY_KEYS.contains(String.valueOf(xml.getAttributeValue(null, "key")))) {
            hidden.add(text().toLowerCase(Locale.ROOT));
          }
        }
        default -> {}
      }
    }
    Language language = Language.parse(code).orElse(Language.UNKNOWN);
    String articlePath =
        base.contains("/")
            ? base.substring(0, base.lastIndexOf('/') + 1)
            : "https://" + language + ".wikipedia.org/wiki/";
    return new Wiki(language, articlePath, Set.copyOf(hidden));
  }

  private Page readPage() throws XMLStreamException {
    long id = -1;
    String title = "";
    String text = "";
    boolean article = true;
    while (nextElementBefore("page")) {
      switch (xml.getLocalName()) {
        case "title" -> title = text();
        case "ns" -> article &= text().strip().equals("0");
        case "redirect" -> article = false;
        case "id" -> id = id < 0 ? Long.parseLong(text().strip()) : id;
        case "text" -> text = text();
        default -> {}
      }
    }
    return new Page(id, title, article && !text.regionMatches(true, 0, "#redirect", 0, 9), text);
  }

  /** Moves to the next start tag, unless the end tag of that name comes first. */
  private boolean nextElementBefore(String end) throws XMLStreamException {
    while (xml.next() != XMLStreamConstants.START_ELEMENT) {
      if (xml.isEndElement() && xml.getLocalName().equals(end)) {
        return false;
      }
    }
    return true;
  }

  private String text() throws XMLStreamException {
    var text = new StringBuilder();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isCharacters() && text.length() <= MOST_CHARACTERS) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
    return text.toString();
  }
}
