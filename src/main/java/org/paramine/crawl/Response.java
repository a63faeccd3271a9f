package org.paramine.crawl;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.paramine.corpus.Urls;
import org.paramine.io.ContentCoding;

/** A server's answer. The body is as it was sent, so perhaps compressed, and perhaps not whole. */
record Response(
    URI url,
    int status,
    String statusLine,
    List<Map.Entry<String, String>> headers,
    byte[] body,
    Extent extent) {
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Set<Integer> TEMPORARY_FAULTS = Set.of(408, 429, 500, 502, 503, 504);

  /** How much of the body was read. */
  enum Extent {
    WHOLE,
    CUT_AT_LIMIT,
    UNWANTED
  }

  List<String> all(String name) {
    return headers.stream()
        .filter(header -> header.getKey().equalsIgnoreCase(name))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** The first header of the name, or an empty string. */
  String header(String name) {
    for (Map.Entry<String, String> header : headers) {
      if (header.getKey().equalsIgnoreCase(name)) {
        return header.getValue();
      }
    }
    return "";
  }

  /** The content type without its parameters. */
  String mediaType() {
    return header("Content-Type").split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
  }

  InputStream content() throws IOException {
    return ContentCoding.decode(
        new ByteArrayInputStream(body), String.join(",", all("Content-Encoding")));
  }

  boolean isSuccess() {
    return status / 100 == 2;
  }

  boolean isRedirect() {
    return REDIRECTS.contains(status);
  }

  boolean isTemporaryFault() {
    return TEMPORARY_FAULTS.contains(status);
  }

  /** Where a redirect leads; empty if to nowhere, or to something other than HTTP(S). */
  Optional<URI> location() {
    return header("Location").isEmpty() ? Optional.empty() : Urls.resolve(url, header("Location"));
  }

  Target.Validators validators() {
    return new Target.Validators(header("ETag"), header("Last-Modified"));
  }

  /** How long the server asks us to wait, as seconds or as a date; zero if it does not. */
  Duration retryAfter() {
    String value = header("Retry-After");
    try {
      return value.matches("\\d{1,12}")
          ? Duration.ofSeconds(Long.parseLong(value))
          : Duration.between(
              Instant.now(), DateTimeFormatter.RFC_1123_DATE_TIME.parse(value, Instant::from));
    } catch (DateTimeParseException absentOrMalformed) {
      return Duration.ZERO;
    }
  }

  Response withBody(byte[] bytes, Extent read) {
    return new Response(url, status, statusLine, headers, bytes, read);
  }
}
