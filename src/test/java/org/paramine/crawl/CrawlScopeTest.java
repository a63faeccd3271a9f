package org.paramine.crawl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.paramine.crawl.TestSite.anchors;
import static org.paramine.crawl.TestSite.send;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.paramine.io.InputException;
import org.paramine.io.StageCount;

class CrawlScopeTest extends CrawlFixture {
  @Test
  void noLinkRedirectOrSitemapLeavesTheHostOrTheScheme() throws IOException {
    Path local = Files.writeString(folder.resolve("local.html"), "<p>A local file</p>");
    String file = local.toUri().toString();
    site.html(
            "/",
            "<link rel=alternate hreflang=de href='%s'>".formatted(other.url("/de"))
                + "<meta http-equiv=refresh content='0; url=%s'>".formatted(other.url("/refresh"))
                + anchors(other.url("/link"), "//" + other.host() + "/bare", file, "/away", "/file")
                + anchors("http://" + site.host() + "@" + other.host() + "/", "/based")
                + anchors("ftp://" + other.host() + "/"))
        .html("/based", "<base href='" + other.url("/") + "'>" + anchors("relative"))
        .redirect("/away", other.url("/moved"))
        .redirect("/file", file)
        .html("/robots.txt", "Sitemap: " + other.url("/map.xml") + "\nSitemap: " + site.url("/i"))
        .html("/i", index(other.url("/part.xml"), site.url("/list"), site.url("/moved-map")))
        .redirect("/moved-map", other.url("/map.xml"))
        .html("/list", urls(other.url("/listed"), file));

    StageCount count = crawl();

    assertThat(other.requests()).isEmpty();
    assertThat(site.visited()).contains("/list", "/moved-map");
    assertThat(stored()).containsOnlyKeys("/", "/based");
    assertThat(count.lost()).containsOnly(entry("redirect out of scope or without end", 2L));
  }

  @Test
  void aSeedThatRedirectsElsewhereIsExplained() {
    site.redirect("/", other.url("/new"));
    assertThatThrownBy(this::crawl)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("redirects out of scope, to " + other.url("/new"));
    assertThat(other.requests()).isEmpty();
  }

  @Test
  void furtherHostsCanBeNamed() throws IOException {
    site.page("/", other.url("/there"));
    other.page("/there");
    settings.hosts(List.of(other.host()));
    crawl();
    assertThat(stored()).containsOnlyKeys("/", other.url("/there"));
  }

  @Test
  void staysInTheSeedsFolderAndThoseOfItsTranslations() throws IOException {
    site.redirect("/en", "/en/")
        .html("/en/", anchors("a", "/shop/", "/english") + "<a href=/de/start>Deutsch</a>")
        .html("/en/a", "<a href='/'><img alt=German></a>")
        .page("/", "/shop/")
        .page("/de/start", "b")
        .page("/de/b");
    crawl(site.url("/en"));
    assertThat(site.visited()).containsOnly("/en", "/en/", "/en/a", "/", "/de/start", "/de/b");
  }

  @Test
  void wholeHostLeavesTheFolder() throws IOException {
    site.page("/en/", "/shop/").page("/shop/");
    settings.wholeHost(true);
    assertThat(crawl(site.url("/en/")).kept()).isEqualTo(2);
  }

  @Test
  void patternsNarrowTheScope() throws IOException {
    site.page("/", "/news/a", "/news/a?print=1", "/shop/b").page("/news/a");
    settings.include(List.of("/news/")).exclude(List.of("print="));
    crawl();
    assertThat(site.visited()).containsExactly("/", "/news/a");
  }

  @Test
  void spellingsOfOneUrlAreFetchedOnce() throws IOException {
    site.page("/", "/a", "./x/../a#top", "/%61", "/a?utm_source=mail", "/a;jsessionid=1F", "/i.png")
        .page("/a", "/");
    crawl();
    assertThat(site.visited()).containsExactly("/", "/a");
  }

  @Test
  void sitemapsAndTheirIndexesLeadToUnlinkedPages() throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(packed)) {
      gzip.write(urls(site.url("/a?x=1&amp;y=2")).getBytes(UTF_8));
    }
    site.page("/")
        .html("/sitemap.xml", index(site.url("/one.xml.gz"), site.url("/two.txt")))
        .on("/one.xml.gz", exchange -> send(exchange, 200, packed.toByteArray()))
        .html("/two.txt", site.url("/b") + "\r\n")
        .page("/a?x=1&y=2")
        .page("/b");
    crawl();
    assertThat(stored()).containsOnlyKeys("/", "/a?x=1&y=2", "/b");
  }

  @Test
  void aSitemapLoadsNoOutsideEntity() throws IOException {
    String doctype =
        "<!DOCTYPE urlset SYSTEM '%s' [<!ENTITY e SYSTEM '%s'>]>"
            .formatted(other.url("/dtd"), other.url("/entity"));
    site.page("/").html("/sitemap.xml", doctype + urls(site.url("/a"), "&e;")).page("/a");
    assertThat(crawl().kept()).isEqualTo(2);
    assertThat(other.requests()).isEmpty();
  }

  @Test
  void theBudgetGoesToTheWantedLanguagesAndToPairs() throws IOException {
    site.page("/", "/fr/1", "/es/1", "/1?lang=it", "/en/a", "/en/b", "/en/c")
        .html("/en/a", "Apples <link rel=alternate hreflang=de href=/aepfel>")
        .otherwise(exchange -> send(exchange, 200, "Page " + exchange.getRequestURI()));
    settings.maxPages(4);
    StageCount count = crawl();
    assertThat(site.visited()).containsExactly("/", "/en/a", "/aepfel", "/en/b");
    assertThat(count.lost()).containsKey("not reached");
  }

  @Test
  void thePageLimitIsExactWhileAnswersAreFiledAside() throws IOException {
    site.page("/", IntStream.range(0, 200).mapToObj(i -> "/p" + i).toArray(String[]::new))
        .otherwise(exchange -> send(exchange, 200, "Text"));
    settings.maxPages(50);
    assertThat(crawl().kept()).isEqualTo(50);
    assertThat(site.visited()).hasSize(50);
  }

  @Test
  void depthIsLimited() throws IOException {
    site.page("/", "/a").page("/a", "/b").page("/b");
    settings.maxDepth(1);
    crawl();
    assertThat(site.visited()).containsExactly("/", "/a");
  }

  @Test
  void bytesAreLimited() throws IOException {
    site.page("/", "/a", "/b").html("/a", "word ".repeat(1000)).page("/b");
    settings.maxBytes("4KB");
    crawl();
    assertThat(site.visited()).containsExactly("/", "/a");
  }

  @Test
  void calendarsIdsAndDeepeningPathsDoNotTrapIt() throws IOException {
    var random = new Random(1);
    site.page("/", "/calendar?month=2026-01", "/item/0", "/loop/", "/about").page("/about");
    site.otherwise(
        exchange -> {
          String address = exchange.getRequestURI().toString();
          if (address.startsWith("/calendar")) {
            YearMonth month = YearMonth.parse(address.substring(address.indexOf('=') + 1));
            String links =
                anchors("?month=" + month.plusMonths(1), "?month=" + month.minusMonths(1));
            send(exchange, 200, "No events in " + month.getMonth() + " " + month.getYear() + links);
          } else if (address.startsWith("/item")) {
            String[] ids = new String[5];
            Arrays.setAll(ids, i -> new UUID(random.nextLong(), random.nextLong()) + "");
            send(exchange, 200, "Item " + address + anchors(ids));
          } else {
            send(exchange, address.startsWith("/loop") ? 200 : 404, anchors("again/"));
          }
        });
    settings.maxPages(1000);

    StageCount count = crawl();

    assertThat(count.kept()).isLessThan(150);
    assertThat(count.lost()).containsOnlyKeys("endless URL space");
    assertThat(site.visited()).contains("/about");
  }

  @Test
  void aLongChainOfNumberedArticlesIsNoTrap() throws IOException {
    site.page("/", "/article?id=1000");
    site.otherwise(
        exchange -> {
          String query = exchange.getRequestURI().getQuery();
          int id = query == null ? Integer.MAX_VALUE : Integer.parseInt(query.substring(3));
          String newWord = "word" + (char) ('g' + id / 20 % 20) + (char) ('g' + id % 20);
          send(exchange, id < 1100 ? 200 : 404, newWord + " " + anchors("?id=" + (id + 1)));
        });
    assertThat(crawl().kept()).isEqualTo(101);
  }

  private static String urls(String... addresses) {
    return "<urlset><url><loc>"
        + String.join("</loc></url><url><loc>", addresses)
        + "</loc></url></urlset>";
  }

  private static String index(String... addresses) {
    return urls(addresses).replace("urlset>", "sitemapindex>").replace("url>", "sitemap>");
  }
}
