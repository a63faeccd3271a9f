package org.paramine.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Public data and its scorers, in ../shared or where the property {@code shared} points. */
public final class SharedData {
  private static final Path ROOT = Path.of(System.getProperty("shared", "../shared"));

  private SharedData() {}

  public static Path path(String relative) {
    Path path = ROOT.resolve(relative).toAbsolutePath().normalize();
    assertThat(path).exists();
    return path;
  }

  /** The folder with a real site in {@code site/} and its answers, built on first use. */
  public static Path site(String name, String language, boolean blind) {
    Path folder = Path.of("target/sites", name + "-" + language + (blind ? "-blind" : ""));
    if (!Files.exists(folder.resolve("ignore-documents.tsv"))) {
      if (blind) {
        tool("make-site", name, language, folder, "--blind");
      } else {
        tool("make-site", name, language, folder);
      }
    }
    return folder.toAbsolutePath();
  }

  /** Runs a script of {@code tools/}, which must succeed, and returns what it printed. */
  public static String tool(String name, Object... arguments) {
    List<String> command = new ArrayList<>(List.of("python3", path("tools/" + name).toString()));
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.onExit().join().exitValue()).as(output).isZero();
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
