package org.paramine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.testing.Cli;

/** The engine gets every word right but one, and puts adjectives first as English does. */
class PostEditingTest {
  private static final String ENGINE =
      "sed -e s/The/La/ -e s/red/roja/ -e s/new/nueva/ -e s/table/mesa/ -e s/house/casa/";

  @TempDir static Path folder;
  private static Path source;
  private static Path drafts;
  private static Path target;
  private static Path model;

  @BeforeAll
  static void train() throws IOException {
    source =
        write("en", "The red table", "The new table", "The red house", "The house", "The table");
    drafts = write("mt", "La roja mesa", "La nueva mesa", "La roja casa", "La casa", "La mesa");
    target = write("es", "La tabla roja", "La tabla nueva", "La casa roja", "La casa", "La tabla");
    model = folder.resolve("model");
    assertThat(train(model, "--engine-output", drafts).status()).isZero();
  }

  private static Path write(String name, String... lines) throws IOException {
    return Files.write(folder.resolve(name), List.of(lines));
  }

  private static Cli train(Path into, Object... options) {
    Stream<Object> usual = Stream.of("train", source, target, "-s", "en", "-t", "es", "-o", into);
    return Cli.run(Stream.concat(usual, Stream.of(options)).toArray());
  }

  @Test
  void correctsAFileOfOutput() throws IOException {
    assertThat(Cli.run("translate", model, source, "--engine-output", drafts).out().lines())
        .isEqualTo(Files.readAllLines(target));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void chainsACommandAndNeverStoresIt() throws IOException {
    Path chained = folder.resolve("chained");
    assertThat(train(chained, "--engine", ENGINE).status()).isZero();
    assertThat(Cli.run("tune", chained, source, target, "--engine", ENGINE, "--rounds", 1).out())
        .contains("BLEU");
    assertThat(
            Cli.runWithInput("The red table\n\n", "translate", chained, "--engine", ENGINE).out())
        .isEqualTo("La tabla roja\n\n");
    try (Stream<Path> files = Files.walk(chained)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).doesNotContain("s/The/La/");
      }
    }
  }

  @Test
  void aPostEditorNeedsItsEngineAndOthersTakeNone() {
    assertRefused(Cli.run("translate", model, source), "name it with --engine");
    assertRefused(Cli.run("tune", model, source, target), "name it with --engine");
    Path plain = folder.resolve("plain");
    train(plain);
    assertRefused(
        Cli.run("translate", plain, source, "--engine-output", drafts), "translates source text");
  }

  @Test
  void outputOfAnotherLengthLeavesNoModel() throws IOException {
    Path none = folder.resolve("none");
    assertRefused(
        train(none, "--engine-output", write("short", "La mesa")), "but the source has 5");
    assertThat(none).doesNotExist();
  }

  private static void assertRefused(Cli run, String message) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
  }
}
