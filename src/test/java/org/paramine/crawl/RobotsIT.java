package org.paramine.crawl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.paramine.corpus.Urls;
import org.paramine.testing.SharedData;

/** The RFC 9309 cases of Google's robots.txt test suite. */
class RobotsIT {
  @Test
  void passesTheStandardCases() throws IOException {
    List<String[]> cases =
        Files.readAllLines(SharedData.path("data/web/robots/cases.tsv")).stream()
            .map(row -> row.split("\t", -1))
            .filter(row -> row[1].equals("standard"))
            .toList();

    assertThat(cases).hasSizeGreaterThan(100);
    assertThat(cases.stream().filter(row -> !passes(row)).map(row -> String.join(" | ", row)))
        .isEmpty();
  }

  private static boolean passes(String[] row) {
    URI url = Urls.normalize("http://example.com" + row[3]).orElseThrow();
    Robots robots = Robots.parse(url, unescape(row[5]), row[2].toLowerCase(Locale.ROOT));
    return robots.allows(url) == row[4].equals("allowed");
  }

  private static byte[] unescape(String text) {
    String bytes = new String(text.getBytes(UTF_8), ISO_8859_1);
    return Pattern.compile("\\\\x(\\p{XDigit}{2})")
        .matcher(bytes.replace("\\n", "\n").replace("\\r", "\r"))
        .replaceAll(m -> Matcher.quoteReplacement("" + (char) Integer.parseInt(m.group(1), 16)))
        .getBytes(ISO_8859_1);
  }
}
