package org.paramine.lexicon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.paramine.io.InputException;
import org.paramine.io.LineReader;
import org.paramine.io.Parallel;
import org.paramine.io.Progress;

/** Line-parallel text that the user already has. */
record SeedCorpus(List<String> source, List<String> target) {
  /** More pairs than this add time and memory but hardly any common words. */
  private static final int MAX_PAIRS = 100_000;

  /** Reads the two files, or nothing if the list is empty. */
  static SeedCorpus read(List<Path> files, Progress progress) throws IOException {
    var seed = new SeedCorpus(new ArrayList<>(), new ArrayList<>());
    if (files.isEmpty()) {
      return seed;
    }
    long sourceLines = readInto(seed.source(), files.get(0), progress);
    long targetLines = readInto(seed.target(), files.get(1), progress);
    if (sourceLines != targetLines) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s has %,d lines but %s has %,d; a seed corpus needs line n of one file to"
                  + " translate line n of the other",
              files.get(0),
              sourceLines,
              files.get(1),
              targetLines));
    }
    progress.note(
        String.format(
            Locale.ROOT,
            "Using %,d of %,d seed sentence pairs",
            seed.source().size(),
            sourceLines));
    return seed;
  }

  private static long readInto(List<String> kept, Path file, Progress progress) throws IOException {
    long lines = 0;
    try (LineReader reader = LineReader.open(file, progress)) {
      for (String line = reader.next(); line != null; line = reader.next()) {
        if (lines++ < MAX_PAIRS) {
          kept.add(line);
        }
      }
    }
    return lines;
  }

  List<Example> encode(Side sourceSide, Side targetSide) {
    return Parallel.map(
        IntStream.range(0, source.size()).boxed().toList(),
        i -> Example.of(sourceSide.encode(source.get(i)), targetSide.encode(target.get(i))));
  }
}
