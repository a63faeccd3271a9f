package org.paramine.crawl;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.paramine.corpus.Urls;
import org.paramine.io.Compression;
import org.paramine.io.Encodings;
import org.paramine.io.SafeXml;

/** The pages and the further sitemaps that a sitemap lists, as XML or as a URL a line. */
record Sitemap(List<URI> pages, List<URI> sitemaps) {
  /** The protocol's own limit, after decompression. */
  static final int MOST_BYTES = 50 << 20;

  private static final int HEAD_BYTES = 64;

  /** A damaged sitemap gives what stands before the damage. */
  static Sitemap read(Response response) {
    var sitemap = new Sitemap(new ArrayList<>(), new ArrayList<>());
    try (InputStream content = Compression.decompress(response.content())) {
      byte[] bytes = content.readNBytes(MOST_BYTES);
      byte[] head = Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_BYTES));
      if (Encodings.decode(head, null).strip().startsWith("<")) {
        sitemap.readXml(response.url(), SafeXml.open(new ByteArrayInputStream(bytes)));
      } else {
        Encodings.decode(bytes, null)
            .lines()
            .forEach(line -> Urls.normalize(line).ifPresent(sitemap.pages::add));
      }
      return sitemap;
    } catch (IOException | XMLStreamException damaged) {
      return sitemap;
    }
  }

  private void readXml(URI base, XMLStreamReader xml) throws XMLStreamException {
    String parent = "";
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      String name = xml.getLocalName();
      if (name.equals("loc") && (parent.equals("url") || parent.equals("sitemap"))) {
        List<URI> list = parent.equals("url") ? pages : sitemaps;
        Urls.resolve(base, xml.getElementText()).ifPresent(list::add);
      } else if (name.equals("link") && xml.getAttributeValue(null, "href") != null) {
        Urls.resolve(base, xml.getAttributeValue(null, "href")).ifPresent(pages::add);
      } else if (List.of("url", "sitemap", "image", "video").contains(name)) {
        parent = name;
      }
    }
  }
}
