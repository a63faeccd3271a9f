package org.paramine.crawl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.paramine.crawl.TestSite.anchors;
import static org.paramine.crawl.TestSite.send;

import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paramine.io.InputException;

class CrawlPolitenessTest extends CrawlFixture {
  @Test
  void obeysTheGroupForItsOwnName() throws IOException {
    site.html("/robots.txt", "User-agent: *\nDisallow: /\n\nUser-agent: MyBot\nDisallow: /secret")
        .page("/", "/secret/a", "/open")
        .page("/open");
    settings.userAgent("mybot/2.0 (+mailto:me@example.org)");

    assertThat(crawl().lost()).containsOnly(entry("disallowed by robots.txt", 1L));
    assertThat(site.visited()).containsExactly("/", "/open");
    assertThat(site.requests())
        .extracting(request -> request.headers().getFirst("User-Agent"))
        .containsOnly("mybot/2.0 (+mailto:me@example.org)");
  }

  @Test
  void aRedirectDoesNotGetAroundRobots() throws IOException {
    site.html("/robots.txt", "User-agent: paramine\nDisallow: /secret")
        .page("/", "/door")
        .redirect("/door", "/secret");
    crawl();
    assertThat(site.visited()).containsExactly("/", "/door");
  }

  @Test
  void aForbiddenSeedIsExplained() {
    site.html("/robots.txt", "User-agent: *\nDisallow: /").page("/");
    assertThatThrownBy(this::crawl)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("robots.txt forbids");
    assertThat(site.visited()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {401, 403, 404, 410})
  void anUnavailableRobotsFileAllowsAll(int status) throws IOException {
    site.on("/robots.txt", exchange -> send(exchange, status, "User-agent: *\nDisallow: /"));
    site.page("/");
    assertThat(crawl().kept()).isOne();
  }

  @ParameterizedTest
  @ValueSource(ints = {429, 500, 501, 503})
  void anUnreachableRobotsFileForbidsAll(int status) {
    site.on("/robots.txt", exchange -> send(exchange, status, "")).page("/");
    assertThatThrownBy(this::crawl).hasMessageContaining("robots.txt answers " + status);
    assertThat(site.visited()).isEmpty();
  }

  @Test
  void followsFiveRedirectsOfRobots() throws IOException {
    site.redirect("/robots.txt", "/r1").html("/r5", "User-agent: *\nDisallow: /a").page("/", "/a");
    IntStream.range(1, 5).forEach(i -> site.redirect("/r" + i, "/r" + (i + 1)));
    assertThat(crawl().lost()).containsOnlyKeys("disallowed by robots.txt");
  }

  @Test
  void endlessRedirectsOfRobotsMeanThatThereIsNone() throws IOException {
    site.redirect("/robots.txt", "/robots.txt").page("/");
    assertThat(crawl().kept()).isOne();
  }

  @Test
  void robotsOnAHostOutOfScopeAreNeitherFetchedNorIgnored() {
    site.redirect("/robots.txt", other.url("/robots.txt")).page("/");
    assertThatThrownBy(this::crawl).hasMessageContaining("--host " + other.host());
    assertThat(other.requests()).isEmpty();
    assertThat(site.visited()).isEmpty();
  }

  @Test
  void obeysRobotsTagsAndHeaders() throws IOException {
    site.html("/", anchors("/a", "/b", "/c", "/d") + "<a rel=nofollow href=/never>x</a>")
        .html("/a", "<META NAME=Robots CONTENT='NoIndex, follow'>" + anchors("/via-a"))
        .html("/b", anchors("/never") + "<meta name=paramine content=nofollow>")
        .html("/c", anchors("/never"), "X-Robots-Tag", "none")
        .html("/d", "<meta name=otherbot content=noindex>", "X-Robots-Tag", "otherbot: noindex")
        .page("/via-a");
    crawl();
    assertThat(stored()).containsOnlyKeys("/", "/b", "/d", "/via-a");
    assertThat(site.visited()).doesNotContain("/never");
  }

  @Test
  void pausesBetweenAllRequests() throws IOException {
    site.page("/", "/a").redirect("/a", "/b").page("/b");
    settings.delay(0.05);
    crawl();
    assertThat(pausesInMillis()).hasSize(4).allMatch(pause -> pause >= 50);
  }

  @Test
  void crawlDelayOverridesAShorterDelay() throws IOException {
    site.html("/robots.txt", "User-agent: *\nCrawl-delay: 0.1").page("/", "/a").page("/a");
    crawl();
    assertThat(pausesInMillis()).hasSize(3).allMatch(pause -> pause >= 100);
  }

  @Test
  void waitsAsLongAsRetryAfterAsks() throws IOException {
    var attempts = new AtomicInteger();
    site.on(
        "/",
        exchange ->
            send(exchange, attempts.getAndIncrement() == 0 ? 429 : 200, "Hi", "Retry-After", "2"));
    settings.retries(1);
    assertThat(crawl().kept()).isOne();
    assertThat(pausesInMillis().get(1)).isGreaterThanOrEqualTo(2000);
  }

  @Test
  void leavesAHostThatAsksForHours() {
    site.on("/", e -> send(e, 503, "", "Retry-After", "Fri, 31 Dec 2100 23:59:59 GMT"));
    settings.retries(3);
    assertThatThrownBy(this::crawl).hasMessageContaining("Retry-After");
    assertThat(site.visited()).hasSize(1);
  }

  @Test
  void backsOffFromAFailingPageAndThenGoesOn() throws IOException {
    site.page("/", "/broken", "/fine").on("/broken", e -> send(e, 500, "")).page("/fine");
    settings.retries(2);
    assertThat(crawl().lost()).containsOnly(entry("server error or no answer", 1L));
    assertThat(site.visited()).containsExactly("/", "/broken", "/broken", "/broken", "/fine");
    assertThat(pausesInMillis().get(2)).isGreaterThanOrEqualTo(1000);
    assertThat(pausesInMillis().get(3)).isGreaterThanOrEqualTo(2000);
  }

  @Test
  void hostsAreCrawledAtOnce() throws IOException {
    var first = new CompletableFuture<Integer>();
    var second = new CompletableFuture<Integer>();
    site.on("/", answerOnceBothAreAsked(first, second));
    other.on("/", answerOnceBothAreAsked(second, first));
    assertThat(crawl(site.url("/"), other.url("/")).kept()).isEqualTo(2);
  }

  private static HttpHandler answerOnceBothAreAsked(
      CompletableFuture<Integer> own, CompletableFuture<Integer> partner) {
    return exchange -> {
      own.complete(200);
      send(exchange, partner.copy().completeOnTimeout(500, 20, TimeUnit.SECONDS).join(), "Hello");
    };
  }

  private List<Long> pausesInMillis() {
    List<TestSite.Request> requests = site.requests();
    return IntStream.range(1, requests.size())
        .mapToObj(i -> (requests.get(i).nanos() - requests.get(i - 1).nanos()) / 1_000_000)
        .toList();
  }
}
