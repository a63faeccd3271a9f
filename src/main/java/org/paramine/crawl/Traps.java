package org.paramine.crawl;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.net.URI;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Notices URL spaces without end, such as calendars and ids that change with every visit. They give
 * themselves away by page after page, under URLs of one shape, without one new word. Thread-safe.
 */
final class Traps {
  private static final int LONGEST_URL = 2048;
  private static final int MOST_SEGMENTS = 40;
  private static final int MOST_REPEATS_OF_A_SEGMENT = 3;

  /** Stale pages in a row that close a shape with a date, an id or a query, and any other. */
  private static final int PATIENCE_WITH_IDS = 40;

  private static final int PATIENCE = 400;

  private static final Pattern WORD_WITH_DIGIT = Pattern.compile("\\b[a-zA-Z]*+\\d[a-zA-Z\\d]*+");
  private static final Pattern DATE_OR_ID =
      Pattern.compile("\\?|\\d{4}|(?=[a-z]{0,7}\\d)[a-z\\d]{8}", Pattern.CASE_INSENSITIVE);

  private final IntSet seenWords = new IntOpenHashSet();
  private final Map<String, Integer> stalePagesByShape = new HashMap<>();

  /** Whether the URL itself shows a loop, as when a relative link adds a folder each time. */
  static boolean isEndless(URI url) {
    String[] segments = url.getRawPath().split("/", -1);
    Map<String, Integer> repeats = new HashMap<>();
    for (String segment : segments) {
      if (segment.length() != 1
          && repeats.merge(segment, 1, Integer::sum) > MOST_REPEATS_OF_A_SEGMENT) {
        return true;
      }
    }
    return segments.length > MOST_SEGMENTS || url.toString().length() > LONGEST_URL;
  }

  /** Takes note of a page's words, given as hashes, and returns whether none was new. */
  synchronized boolean isStale(URI url, IntSet words) {
    boolean stale = !seenWords.addAll(words);
    if (stale) {
      stalePagesByShape.merge(shapeOf(url), 1, Integer::sum);
    } else {
      stalePagesByShape.remove(shapeOf(url));
    }
    return stale;
  }

  synchronized boolean isExhausted(URI url) {
    String local = url.getRawPath() + (url.getRawQuery() == null ? "" : "?");
    int patience = DATE_OR_ID.matcher(local).find() ? PATIENCE_WITH_IDS : PATIENCE;
    return stalePagesByShape.getOrDefault(shapeOf(url), 0) >= patience;
  }

  private static String shapeOf(URI url) {
    String path = WORD_WITH_DIGIT.matcher(url.getRawPath()).replaceAll("0");
    String query = url.getRawQuery() == null ? "" : url.getRawQuery();
    return Arrays.stream(query.split("&"))
        .map(parameter -> parameter.contains("=") ? parameter.split("=", 2)[0] : "")
        .sorted()
        .distinct()
        .collect(Collectors.joining("&", url.getRawAuthority() + path + "?", ""));
  }
}
