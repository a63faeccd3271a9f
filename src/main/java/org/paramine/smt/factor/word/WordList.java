package org.paramine.smt.factor.word;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.paramine.io.AtomicFiles;
import org.paramine.io.LineReader;
import org.paramine.io.Progress;
import org.paramine.text.Vocabulary;

/** The bundles of one language's training text, with their counts. Thread-safe. */
public final class WordList {
  private static final String TAB = "\t";

  /** Commonest first. */
  private final Map<String, Integer> counts = new LinkedHashMap<>();

  private final Map<String, List<String>> bySurface = new HashMap<>();

  private WordList(Map<String, Integer> unsorted) {
    unsorted.entrySet().stream()
        .sorted(
            Map.Entry.<String, Integer>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .forEach(entry -> counts.put(entry.getKey(), entry.getValue()));
    for (String bundle : counts.keySet()) {
      bySurface.computeIfAbsent(Factor.SURFACE.of(bundle), form -> new ArrayList<>(1)).add(bundle);
    }
  }

  public static WordList of(List<int[]> sentences, Vocabulary bundles) {
    return new WordList(bundles.counts(sentences));
  }

  /** Each bundle's count, commonest first. */
  public Map<String, Integer> counts() {
    return Collections.unmodifiableMap(counts);
  }

  /** The commonest bundle that agrees with one whose surface is known. */
  Optional<String> commonest(String partial) {
    return bySurface.getOrDefault(Factor.SURFACE.of(partial), List.of()).stream()
        .filter(bundle -> Bundle.agree(bundle, partial))
        .findFirst();
  }

  /** Writes rows of a count and the factors, with tabs between. */
  public void write(Path file) throws IOException {
    List<String> rows = new ArrayList<>();
    counts.forEach(
        (bundle, count) -> {
          StringJoiner row = new StringJoiner(TAB).add(count.toString());
          Arrays.stream(Factor.values()).forEach(factor -> row.add(factor.of(bundle)));
          rows.add(row.toString());
        });
    AtomicFiles.writeLines(file, rows);
  }

  public static WordList read(Path file) throws IOException {
    int columns = 1 + Factor.values().length;
    Map<String, Integer> counts = new HashMap<>();
    try (LineReader rows = LineReader.open(file, Progress.SILENT)) {
      for (String row = rows.next(); row != null; row = rows.next()) {
        String[] fields = row.split(TAB, columns);
        if (fields.length != columns || !fields[0].matches("[1-9]\\d{0,8}")) {
          throw rows.error("expected a count and a word's factors; train the model again");
        }
        counts.put(Bundle.of(factor -> fields[1 + factor.column]), Integer.parseInt(fields[0]));
      }
    }
    return new WordList(counts);
  }
}
