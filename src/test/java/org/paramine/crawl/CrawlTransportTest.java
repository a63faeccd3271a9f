package org.paramine.crawl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.paramine.crawl.TestSite.anchors;
import static org.paramine.crawl.TestSite.send;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paramine.corpus.Html;
import org.paramine.extract.Extractor;
import org.paramine.io.InputException;
import org.paramine.io.Progress;

class CrawlTransportTest extends CrawlFixture {
  @ParameterizedTest
  @ValueSource(strings = {"gzip", "deflate", "raw deflate", "br"})
  void compressedPagesAreFollowedAndExtracted(String coding) throws IOException {
    byte[] body = compress(("<p>Grüße aus Köln</p>" + anchors("/a")).getBytes(UTF_8), coding);
    site.on("/", e -> send(e, 200, body, "Content-Encoding", coding.replace("raw ", "")))
        .page("/a");

    assertThat(crawl().kept()).isEqualTo(2);
    var documents = new Extractor(null, Progress.SILENT).extract(List.of(folder)).documents();
    assertThat(documents.get(0).blocks().get(0).text()).isEqualTo("Grüße aus Köln");
  }

  @Test
  void badAnswersAreCountedAndTheRestIsCrawled() throws IOException {
    byte[] padding = compress(new byte[Html.MOST_BYTES + 1], "gzip");
    site.page("/", "/short", "/endless", "/padding", "/garbled", "/picture", "/gone", "/last")
        .on("/short", exchange -> exchange.sendResponseHeaders(200, 1000))
        .on(
            "/endless",
            exchange -> {
              exchange.sendResponseHeaders(200, 0);
              for (int megabytes = 0; megabytes < 64; megabytes++) {
                exchange.getResponseBody().write(new byte[1 << 20]);
              }
            })
        .on("/padding", exchange -> send(exchange, 200, padding, "Content-Encoding", "gzip"))
        .html("/garbled", "not deflated at all", "Content-Encoding", "deflate")
        .html("/picture", "GIF89a", "Content-Type", "image/gif")
        .page("/last");

    assertThat(crawl().lost())
        .containsOnly(
            entry("server error or no answer", 2L),
            entry("too large", 2L),
            entry("not a text format", 1L),
            entry("not found", 1L));
    assertThat(stored()).containsOnlyKeys("/", "/last");
  }

  @Test
  void endlessRedirectsEnd() throws IOException {
    site.page("/", "/hop?1", "/a").redirect("/a", "/b").redirect("/b", "/a");
    site.otherwise(e -> send(e, 302, "", "Location", e.getRequestURI() + "1"));
    assertThat(crawl().kept()).isOne();
    assertThat(site.visited())
        .filteredOn(path -> path.startsWith("/hop"))
        .hasSize(LinkPolicy.MOST_REDIRECTS + 1);
  }

  @Test
  void aSilentServerTimesOut() {
    var release = new CompletableFuture<Void>();
    site.otherwise(exchange -> release.join());
    settings.timeout(0.2);
    assertThatThrownBy(this::crawl).hasMessageContaining("timed out");
    release.complete(null);
  }

  @Test
  void anUnreachableHostIsExplained() throws IOException {
    int port;
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = socket.getLocalPort();
    }
    assertThatThrownBy(() -> crawl("http://127.0.0.1:" + port + "/"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("cannot reach http://127.0.0.1:" + port + "/ (connection refused)");
  }

  @Test
  void goesThroughTheProxyAndLogsInToIt() throws IOException {
    String login = "Basic " + Base64.getEncoder().encodeToString("me:word".getBytes(UTF_8));
    other.otherwise(
        exchange -> {
          boolean known =
              login.equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
          send(exchange, known ? 200 : 407, "Hello", "Proxy-Authenticate", "Basic realm=\"proxy\"");
        });
    environment = Map.of("HTTP_PROXY", "http://me:word@" + other.host());

    assertThat(crawl().kept()).isOne();
    assertThat(other.visited()).containsOnly(site.url("/"));
    assertThat(site.requests()).isEmpty();
  }

  @Test
  void noProxyExemptsAHost() throws IOException {
    site.page("/");
    environment = Map.of("http_proxy", other.host(), "no_proxy", ".example.org, 127.0.0.1");
    assertThat(crawl().kept()).isOne();
    assertThat(other.requests()).isEmpty();
  }

  @Test
  void httpsNeedsATrustedCertificate() throws Exception {
    SSLContext tls = selfSigned();
    SSLSocketFactory usual = HttpsURLConnection.getDefaultSSLSocketFactory();
    try (var secure = new TestSite(tls).page("/", "/a").page("/a")) {
      assertThatThrownBy(() -> crawl(secure.url("/"))).hasMessageContaining("not trusted");
      HttpsURLConnection.setDefaultSSLSocketFactory(tls.getSocketFactory());
      assertThat(crawl(secure.url("/")).kept()).isEqualTo(2);
    } finally {
      HttpsURLConnection.setDefaultSSLSocketFactory(usual);
    }
  }

  private SSLContext selfSigned() throws Exception {
    Path file = folder.resolve("keys.p12");
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    new ProcessBuilder(
            keytool,
            "-genkeypair",
            "-keyalg",
            "EC",
            "-dname",
            "CN=test",
            "-ext",
            "san=ip:127.0.0.1",
            "-storepass",
            "secret",
            "-keystore",
            file.toString())
        .start()
        .waitFor();
    KeyStore store = KeyStore.getInstance(file.toFile(), "secret".toCharArray());
    var keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, "secret".toCharArray());
    var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(store);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    return tls;
  }

  private static byte[] compress(byte[] content, String coding) throws IOException {
    var packed = new ByteArrayOutputStream();
    if (coding.equals("br")) {
      // RFC 7932: one uncompressed meta-block, then an empty last one.
      int header = (content.length - 1) << 4 | 1 << 20;
      packed.write(new byte[] {(byte) header, (byte) (header >> 8), (byte) (header >> 16)});
      packed.write(content);
      packed.write(3);
      return packed.toByteArray();
    }
    try (OutputStream out =
        coding.equals("gzip")
            ? new GZIPOutputStream(packed)
            : new DeflaterOutputStream(packed, new Deflater(1, coding.startsWith("raw")))) {
      out.write(content);
    }
    return packed.toByteArray();
  }
}
