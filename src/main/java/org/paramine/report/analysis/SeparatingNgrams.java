package org.paramine.report.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The reference n-grams that one system gets right where its opponent does not, and the reverse.
 */
public record SeparatingNgrams(List<Entry> gained, List<Entry> lost) {
  private static final int MAX_ORDER = 4;
  private static final int SHOWN = 10;

  /** A difference in a single segment says nothing about a system. */
  private static final int LEAST_MARGIN = 2;

  /** An n-gram, the segments in which only the leading system has it, and those of the other. */
  public record Entry(List<String> words, int wins, int losses) {
    /** McNemar's statistic, damped so that a few lucky segments do not lead the list. */
    double evidence() {
      return (wins - losses) / Math.sqrt(wins + losses + 2.0);
    }

    Entry plus(Entry other) {
      return new Entry(words, wins + other.wins, losses + other.losses);
    }

    Entry reversed() {
      return new Entry(words, losses, wins);
    }

    boolean overlaps(Entry other) {
      return Collections.indexOfSubList(words, other.words) >= 0
          || Collections.indexOfSubList(other.words, words) >= 0;
    }
  }

  public static SeparatingNgrams of(List<WordSegment> segments, int system, int opponent) {
    Map<List<String>, Entry> entries = new HashMap<>();
    for (WordSegment segment : segments) {
      Set<List<String>> expected = new HashSet<>();
      segment.references().forEach(reference -> expected.addAll(ngrams(reference)));
      Set<List<String>> ofOpponent = ngrams(segment.systems().get(opponent));
      Set<List<String>> ofSystem = ngrams(segment.systems().get(system));
      for (List<String> ngram : expected) {
        boolean wins = ofSystem.contains(ngram);
        if (wins != ofOpponent.contains(ngram)) {
          entries.merge(ngram, new Entry(ngram, wins ? 1 : 0, wins ? 0 : 1), Entry::plus);
        }
      }
    }
    List<Entry> all = List.copyOf(entries.values());
    return new SeparatingNgrams(
        strongest(all), strongest(all.stream().map(Entry::reversed).toList()));
  }

  /** Of n-grams that contain one another, only the strongest is listed. */
  private static List<Entry> strongest(List<Entry> entries) {
    List<Entry> ranked =
        entries.stream()
            .filter(entry -> entry.wins() - entry.losses() >= LEAST_MARGIN)
            .sorted(
                Comparator.comparingDouble((Entry entry) -> -entry.evidence())
                    .thenComparingInt(entry -> -entry.words().size())
                    .thenComparing(entry -> entry.words().toString()))
            .toList();
    List<Entry> shown = new ArrayList<>();
    for (Entry entry : ranked) {
      if (shown.size() < SHOWN && shown.stream().noneMatch(entry::overlaps)) {
        shown.add(entry);
      }
    }
    return shown;
  }

  private static Set<List<String>> ngrams(List<String> words) {
    Set<List<String>> ngrams = new HashSet<>();
    for (int start = 0; start < words.size(); start++) {
      for (int end = start + 1; end <= Math.min(words.size(), start + MAX_ORDER); end++) {
        ngrams.add(words.subList(start, end));
      }
    }
    return ngrams;
  }
}
