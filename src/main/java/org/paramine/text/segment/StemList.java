package org.paramine.text.segment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.paramine.io.AtomicFiles;
import org.paramine.io.LineReader;
import org.paramine.io.Progress;

/** The words that stay whole, and the affixes that join them into others. Thread-safe once made. */
final class StemList {
  /** A word seen this often is learnt well enough as a whole. */
  static final int COMMON = 5;

  /** What it costs to stand for a stem by a longer form of it, in the unit of {@link Stem}. */
  private static final double OTHER_FORM_COST = 3;

  private static final double COST_PER_LOST_LETTER = 0.5;
  private static final String SUFFIX = "suffix";
  private static final String LINK = "link";

  private final Affixes affixes;
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final Map<String, Stem> stems = new HashMap<>();

  /**
   * The word that stands best for some letters.
   *
   * @param merit the natural logarithm of its count, less the cost of any difference
   */
  record Stem(String word, double merit) {}

  private StemList(Affixes affixes) {
    this.affixes = affixes;
  }

  /**
   * Keeps each word that is common, or commoner than its parts are on average (Koehn and Knight
   * 2003, "Empirical methods for compound splitting").
   *
   * @param names tokens that stay whole in any case
   */
  static StemList learn(Map<String, Integer> counts, Set<String> names) {
    // Short words first, so that no word is split into parts that are split themselves.
    List<String> words =
        counts.keySet().stream()
            .filter(Letters::isWord)
            .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
            .toList();
    StemList stemList =
        new StemList(Affixes.learn(words.stream().map(Letters::fold).collect(Collectors.toSet())));
    for (String word : words) {
      int count = counts.getOrDefault(word, 0);
      if (count >= COMMON || names.contains(word) || !stemList.hasCommonerParts(word, count)) {
        stemList.keep(word, count);
      }
    }
    return stemList;
  }

  private boolean hasCommonerParts(String word, int count) {
    return split(word).stream()
        .filter(part -> part.kind() == Morph.Kind.STEM)
        .mapToDouble(stem -> Math.log(counts.getOrDefault(stem.word(), 1)))
        .average()
        .stream()
        .anyMatch(mean -> mean >= Math.log(count));
  }

  private void keep(String word, int count) {
    counts.put(word, count);
    String letters = Letters.fold(word);
    offer(letters, new Stem(word, Math.log(count)));
    int mostLost = Math.min(Affixes.MAX_SUFFIX, letters.length() - Affixes.MIN_COMPOUND_PART);
    for (int lost = 1; lost <= mostLost; lost++) {
      int cut = letters.length() - lost;
      if (affixes.suffixes().contains(letters.substring(cut))) {
        double merit = Math.log(count) - OTHER_FORM_COST - COST_PER_LOST_LETTER * lost;
        offer(letters.substring(0, cut), new Stem(word, merit));
      }
    }
  }

  private void offer(String letters, Stem stem) {
    stems.merge(letters, stem, (old, other) -> other.merit > old.merit ? other : old);
  }

  /** The parts of a token; none if it stays as it is. */
  List<Morph> split(String token) {
    return counts.containsKey(token) || !Letters.isWord(token)
        ? List.of()
        : new SplitSearch(this, Letters.fold(token)).best();
  }

  @Nullable Stem stem(String letters) {
    return stems.get(letters);
  }

  Affixes affixes() {
    return affixes;
  }

  /** Writes rows of {@code suffix}, {@code link} or a count, then a tab and the letters. */
  void write(Path file) throws IOException {
    List<String> rows = new ArrayList<>();
    affixes.suffixes().forEach(suffix -> rows.add(SUFFIX + "\t" + suffix));
    affixes.links().forEach(link -> rows.add(LINK + "\t" + link));
    counts.forEach((word, count) -> rows.add(count + "\t" + word));
    AtomicFiles.writeLines(file, rows);
  }

  static StemList read(Path file) throws IOException {
    Affixes affixes = new Affixes(new TreeSet<>(), new TreeSet<>());
    Map<String, Integer> counts = new LinkedHashMap<>();
    try (LineReader rows = LineReader.open(file, Progress.SILENT)) {
      for (String row = rows.next(); row != null; row = rows.next()) {
        String[] fields = row.split("\t", -1);
        if (fields.length != 2 || !fields[0].matches("suffix|link|[1-9]\\d{0,8}")) {
          throw rows.error("expected a count, 'suffix' or 'link', a tab and a word; train again");
        }
        switch (fields[0]) {
          case SUFFIX -> affixes.suffixes().add(fields[1]);
          case LINK -> affixes.links().add(fields[1]);
          default -> counts.put(fields[1], Integer.parseInt(fields[0]));
        }
      }
    }
    StemList stemList = new StemList(affixes);
    counts.forEach(stemList::keep);
    return stemList;
  }
}
