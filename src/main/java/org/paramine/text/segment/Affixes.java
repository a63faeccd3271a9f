package org.paramine.text.segment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What a language adds to its words, as far as a list of them shows.
 *
 * @param suffixes endings that turn many words into other words, such as Turkish {@code ler}
 * @param links letters that stand between the parts of many compounds, such as German {@code s}
 */
record Affixes(Set<String> suffixes, Set<String> links) {
  static final int MIN_STEM = 3;
  static final int MAX_SUFFIX = 6;
  static final int MAX_LINK = 2;

  /** Shorter words are found inside others by chance. */
  static final int MIN_COMPOUND_PART = 4;

  private static final int MIN_WITNESSES = 5;

  /** A suffix is seen on at least this share of all words. */
  private static final double MIN_PRODUCTIVITY = 0.0005;

  /** Of the words that end in a suffix, at least this share are still words without it. */
  private static final double MIN_RELIABILITY = 0.15;

  /** A link is seen in at least this share of all compounds. */
  private static final double MIN_LINK_SHARE = 0.02;

  /** Learns from words in lower case. */
  static Affixes learn(Set<String> words) {
    return new Affixes(suffixesOf(words), linksOf(words));
  }

  private static Set<String> suffixesOf(Set<String> words) {
    Map<String, Integer> endings = new HashMap<>();
    Map<String, Integer> witnesses = new HashMap<>();
    for (String word : words) {
      for (int cut = Math.max(MIN_STEM, word.length() - MAX_SUFFIX); cut < word.length(); cut++) {
        String ending = word.substring(cut);
        endings.merge(ending, 1, Integer::sum);
        if (words.contains(word.substring(0, cut))) {
          witnesses.merge(ending, 1, Integer::sum);
        }
      }
    }
    Set<String> suffixes = seenAtLeast(MIN_PRODUCTIVITY * words.size(), witnesses);
    suffixes.removeIf(
        suffix ->
            witnesses.getOrDefault(suffix, 0) < MIN_RELIABILITY * endings.getOrDefault(suffix, 0));
    return suffixes;
  }

  private static Set<String> linksOf(Set<String> words) {
    Map<String, Integer> witnesses = new HashMap<>();
    int compounds = 0;
    for (String word : words) {
      List<String> links = linksIn(word, words);
      links.forEach(link -> witnesses.merge(link, 1, Integer::sum));
      compounds += links.isEmpty() ? 0 : 1;
    }
    witnesses.remove("");
    Set<String> links = seenAtLeast(MIN_LINK_SHARE * compounds, witnesses);
    links.add("-");
    return links;
  }

  /** What stands between two words, for each way to read {@code word} as a compound. */
  private static List<String> linksIn(String word, Set<String> words) {
    List<String> links = new ArrayList<>();
    for (int head = MIN_COMPOUND_PART; head <= word.length() - MIN_COMPOUND_PART; head++) {
      if (words.contains(word.substring(head))) {
        for (int cut = Math.max(MIN_COMPOUND_PART, head - MAX_LINK); cut <= head; cut++) {
          if (words.contains(word.substring(0, cut))) {
            links.add(word.substring(cut, head));
          }
        }
      }
    }
    return links;
  }

  private static Set<String> seenAtLeast(double times, Map<String, Integer> witnesses) {
    return witnesses.entrySet().stream()
        .filter(entry -> entry.getValue() >= Math.max(times, MIN_WITNESSES))
        .map(Map.Entry::getKey)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
