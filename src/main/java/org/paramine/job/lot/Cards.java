package org.paramine.job.lot;

import static java.nio.charset.StandardCharsets.UTF_8;

import crawlercommons.domains.EffectiveTldFinder;
import java.net.URI;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.codec.digest.MurmurHash3;
import org.paramine.align.document.page.LanguageMarks;
import org.paramine.corpus.Document;
import org.paramine.corpus.Urls;
import org.paramine.text.LanguagePair;

/** Makes the cards of documents. */
public final class Cards {
  /** Far more than a page has translations. */
  private static final int MAX_LINKS = 400;

  private final LanguagePair languages;
  private final LanguageMarks marks;
  private final Set<String> folders;

  /** Each of the input {@code folders} is the site of those of its documents that have no URL. */
  public Cards(LanguagePair languages, Set<String> folders) {
    this.languages = languages;
    this.marks = new LanguageMarks(languages);
    this.folders = folders;
  }

  public Card of(Document document, Place place) {
    String url = document.url();
    return new Card(
        url == null ? hash(folderOf(document.id())) : siteOf(url),
        place,
        document.language().equals(languages.source()),
        document.blocks().stream().mapToInt(block -> block.text().length()).sum(),
        hash(document.address()),
        hash(String.join(" ", marks.wordsWithout(document.address()))),
        document.translations().stream().limit(MAX_LINKS).mapToLong(Cards::hash).toArray());
  }

  /** One site for de.example.org, www.example.org and example.de, as languages often live so. */
  public static long siteOf(String url) {
    Optional<URI> address = Urls.normalize(url);
    String host = address.map(URI::getHost).orElse("");
    String domain = EffectiveTldFinder.getAssignedDomain(host, true, false);
    return hash(
        domain == null ? address.map(URI::getAuthority).orElse("") : domain.split("\\.", 2)[0]);
  }

  public static long hash(String text) {
    return MurmurHash3.hash128x64(text.getBytes(UTF_8))[0];
  }

  private String folderOf(String id) {
    for (int slash = id.lastIndexOf('/'); slash > 0; slash = id.lastIndexOf('/', slash - 1)) {
      if (folders.contains(id.substring(0, slash))) {
        return id.substring(0, slash);
      }
    }
    return "";
  }
}
