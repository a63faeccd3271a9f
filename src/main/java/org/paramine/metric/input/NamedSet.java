package org.paramine.metric.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paramine.corpus.EvalSet;
import org.paramine.io.InputException;
import org.paramine.text.Language;
import org.paramine.text.LanguagePair;

/** The files behind the name of an evaluation set: its test part, or for NAME/dev its dev part. */
public record NamedSet(List<Path> references, @Nullable Path source, Language target) {
  public static final String FOLDER = "eval-sets";

  /** Looks in the workspace, then for a folder of that name. The language may be unknown. */
  public static Optional<NamedSet> find(Path workspace, Path name, Language wanted)
      throws IOException {
    for (Path place : List.of(workspace.resolve(FOLDER).resolve(name), name)) {
      if (Files.isDirectory(place)) {
        return Optional.of(read(place, "test", wanted));
      }
      Path folder = place.getParent();
      boolean namesPart =
          name.getNameCount() > 1 && (place.endsWith("dev") || place.endsWith("test"));
      if (namesPart && folder != null && Files.isDirectory(folder)) {
        return Optional.of(read(folder, String.valueOf(place.getFileName()), wanted));
      }
    }
    return Optional.empty();
  }

  private static NamedSet read(Path folder, String part, Language wanted) throws IOException {
    Language target =
        wanted.equals(Language.UNKNOWN)
            ? EvalSet.storedLanguages(folder).map(LanguagePair::target).orElse(wanted)
            : wanted;
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files = all.filter(file -> nameOf(file).startsWith(part + ".")).sorted().toList();
    }
    if (files.isEmpty()) {
      throw InputException.in(
          folder, "is a folder with no " + part + ".LANGUAGE in it; name a reference file");
    }
    String name = part + "." + target;
    List<Path> references =
        files.stream().filter(file -> (nameOf(file) + ".").startsWith(name + ".")).toList();
    if (references.isEmpty()) {
      List<String> names = files.stream().map(NamedSet::nameOf).toList();
      throw InputException.in(
          folder, "holds " + String.join(", ", names) + "; say by -l which is the reference");
    }
    List<Path> others = files.stream().filter(file -> !references.contains(file)).toList();
    return new NamedSet(references, others.size() == 1 ? others.get(0) : null, target);
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }
}
