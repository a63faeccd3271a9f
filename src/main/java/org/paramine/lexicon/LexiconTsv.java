package org.paramine.lexicon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.paramine.io.AtomicFiles;

/** Writes {@code lexicon.tsv}: likely word pairs, the commonest source word first. */
final class LexiconTsv {
  private LexiconTsv() {}

  static void write(Path file, Lexicon lexicon) throws IOException {
    Side source = lexicon.source();
    List<Integer> terms =
        IntStream.range(0, source.size())
            .filter(s -> source.count(s) > 0 && !source.isNumber(s))
            .boxed()
            .sorted(Comparator.comparing(source::count).reversed().thenComparing(source::form))
            .toList();
    AtomicFiles.write(
        file,
        writer -> {
          writer.write("source\ttarget\tp(target|source)\tp(source|target)\n");
          for (int s : terms) {
            writer.write(rowsOf(s, lexicon));
          }
        });
  }

  private static String rowsOf(int s, Lexicon lexicon) {
    var rows = new StringBuilder();
    for (int t : lexicon.likelyTranslations(s)) {
      rows.append(
          String.format(
              Locale.ROOT,
              "%s\t%s\t%.3f\t%.3f\n",
              lexicon.source().form(s),
              lexicon.target().form(t),
              lexicon.forward().probability(s, t),
              lexicon.backward().probability(t, s)));
    }
    return rows.toString();
  }
}
