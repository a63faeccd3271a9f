package org.paramine.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.paramine.io.AtomicFiles;
import org.paramine.io.FormatVersion;
import org.paramine.io.Progress;
import org.paramine.io.TextFiles;
import org.paramine.text.LanguagePair;

/** A folder of held-out text: dev.L1, dev.L2, test.L1 and test.L2, parallel by line. */
public record EvalSet(Path folder, LanguagePair languages) {
  private static final FormatVersion FORMAT = new FormatVersion("evaluation set", 1);
  private static final String LANGUAGES = "languages";

  /** The direction of a set that {@link #write} wrote. A set that a user made has none. */
  public static Optional<LanguagePair> storedLanguages(Path folder) throws IOException {
    if (!Files.exists(folder.resolve(LANGUAGES))) {
      return Optional.empty();
    }
    FORMAT.check(folder);
    List<String> codes = TextFiles.readLines(folder.resolve(LANGUAGES), Progress.SILENT);
    return codes.size() < 2
        ? Optional.empty()
        : Optional.of(LanguagePair.of(codes.get(0), codes.get(1)));
  }

  /** The source file and the target file to tune on. */
  public List<Path> dev() {
    return files("dev");
  }

  /** The source file and the target file to report on. */
  public List<Path> test() {
    return files("test");
  }

  /** Replaces the folder, unless it holds files that a user put there. */
  public void write(List<SentencePair> dev, List<SentencePair> test) throws IOException {
    FORMAT.checkReplaceable(folder);
    AtomicFiles.replaceDirectory(
        folder,
        partial -> {
          var set = new EvalSet(partial, languages);
          writePart(set.dev(), dev);
          writePart(set.test(), test);
          AtomicFiles.writeLines(
              partial.resolve(LANGUAGES),
              List.of(languages.source().code(), languages.target().code()));
          FORMAT.stamp(partial);
        });
  }

  private static void writePart(List<Path> files, List<SentencePair> pairs) throws IOException {
    AtomicFiles.writeLines(files.get(0), SentencePair.sources(pairs));
    AtomicFiles.writeLines(files.get(1), SentencePair.targets(pairs));
  }

  private List<Path> files(String part) {
    return List.of(
        folder.resolve(part + "." + languages.source()),
        folder.resolve(part + "." + languages.target()));
  }
}
