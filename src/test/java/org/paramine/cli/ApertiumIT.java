package org.paramine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.io.Progress;
import org.paramine.system.draft.DraftCommand;
import org.paramine.testing.Cli;

/** Post-edits Debian's apertium-eng-spa on model-written sentences about software. */
class ApertiumIT {
  private static final String ENGINE = "examples/apertium-lines -u eng-spa";

  private static final Map<String, String> VERBS =
      Map.of("Returns", "Devuelve", "Deletes", "Elimina", "Displays", "Muestra", "Saves", "Guarda");
  private static final Map<String, String> OBJECTS =
      Map.of(
          "the date", "la fecha",
          "the string", "la cadena",
          "the file", "el archivo",
          "the table", "la tabla");

  @TempDir Path folder;

  @Test
  void keepsLinesApart() throws IOException {
    assertThat(
            new DraftCommand(ENGINE, null)
                .drafts(List.of("The dog is red", "", "cat", "white", "house"), Progress.SILENT))
        .map(draft -> draft.strip().toLowerCase(Locale.ROOT))
        .containsExactly("el perro es rojo", "", "gato", "blanco", "casa");
  }

  @Test
  void correctsTheTermsAndKeepsWhatOnlyApertiumKnows() throws IOException {
    List<String> english = new ArrayList<>();
    List<String> spanish = new ArrayList<>();
    for (String verb : new TreeSet<>(VERBS.keySet())) {
      for (String object : new TreeSet<>(OBJECTS.keySet())) {
        english.add(verb + " " + object + ".");
        spanish.add(VERBS.get(verb) + " " + OBJECTS.get(object) + ".");
      }
    }
    Path source = Files.write(folder.resolve("en"), english);
    Path target = Files.write(folder.resolve("es"), spanish);
    Path model = folder.resolve("model");
    assertThat(
            Cli.run(
                    "train",
                    source,
                    target,
                    "-s",
                    "en",
                    "-t",
                    "es",
                    "-o",
                    model,
                    "--engine",
                    ENGINE)
                .status())
        .isZero();

    String unseen = "Returns the window.";
    assertThat(new DraftCommand(ENGINE, null).drafts(List.of(unseen), Progress.SILENT).get(0))
        .doesNotContain("Devuelve");
    assertThat(Cli.runWithInput(unseen, "translate", model, "--engine", ENGINE).out())
        .isEqualTo("Devuelve la ventana.\n");
  }
}
