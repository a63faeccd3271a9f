package org.paramine.ebmt.memory;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.paramine.corpus.SentencePair;
import org.paramine.corpus.format.Corpora;
import org.paramine.corpus.format.Sides;
import org.paramine.io.Progress;

/** Small memories for tests. */
final class Memories {
  private Memories() {}

  /** The texts are source and target in turn. */
  static TranslationMemory of(Path folder, String source, String target, List<String> texts)
      throws IOException {
    List<SentencePair> pairs = new ArrayList<>();
    for (int i = 0; i < texts.size(); i += 2) {
      pairs.add(SentencePair.of(texts.get(i), texts.get(i + 1)));
    }
    List<Path> files = List.of(folder.resolve("source.txt"), folder.resolve("target.txt"));
    Corpora.write(files, Sides.of(source, target), pairs);
    MemoryBuilder.build(files, Sides.of(source, target), folder, Progress.SILENT);
    return TranslationMemory.open(folder, Sides.UNNAMED, Progress.SILENT);
  }
}
