package org.paramine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.testing.Cli;

/** A toy language in capitals, with its verb last. The decoder is not allowed to reorder. */
class PreorderingTest {
  private static final List<String> HUNTERS = List.of("cats", "dogs", "owls", "wolves");
  private static final List<String> PREY = List.of("birds", "fish", "hares", "rats");
  private static final List<String> VERBS = List.of("see", "like", "hear", "eat");

  @TempDir static Path folder;
  private static Path learnt;

  @BeforeAll
  static void trainOnAllButWolvesAndRats() throws IOException {
    List<String> source = new ArrayList<>();
    List<String> parsed = new ArrayList<>();
    List<String> target = new ArrayList<>();
    for (String subject : HUNTERS) {
      for (String verb : VERBS) {
        for (String object : PREY) {
          if (!(subject + object).equals("wolvesrats")) {
            source.add(String.join(" ", subject, verb, object));
            parsed.add(conllu(subject, verb, object));
            target.add(String.join(" ", subject, object, verb).toUpperCase(Locale.ROOT));
          }
        }
      }
    }
    Files.write(folder.resolve("plain"), source);
    Files.write(folder.resolve("parsed"), parsed);
    Files.write(folder.resolve("target"), target);
    learnt = folder.resolve("learnt");
    assertThat(train("plain", learnt, "--preorder").status()).isZero();
  }

  @Test
  void theLearntOrderIsTranslatedAndTracedToTheUsersTokens() {
    assertThat(translate(learnt, "wolves eat rats\n\n").out()).isEqualTo("WOLVES RATS EAT\n\n");
    assertThat(translate(learnt, "wolves eat rats", "--alignment").out())
        .isEqualTo("WOLVES |0-0| RATS |2-2| EAT |1-1|\n");
  }

  @Test
  void givenTranslationsMoveAndWallsHold() {
    String input = "wolves eat <x translation=\"MICE\">rats</x>\nwolves eat <wall/> rats";

    assertThat(translate(learnt, input, "--xml-input=exclusive").out().lines())
        .containsExactly("WOLVES MICE EAT", "WOLVES EAT RATS");
  }

  @Test
  void aSystemKeepsItsOwnCopyOfTheRules() throws IOException {
    Path rules = Files.writeString(folder.resolve("rules"), "[dependencies]\n_ -> nsubj obj HEAD");
    Path model = folder.resolve("ruled");

    assertThat(train("parsed", model, "--preorder-rules=" + rules).status()).isZero();
    Files.delete(rules);

    assertThat(translate(model, conllu("wolves", "eat", "rats")).out())
        .isEqualTo("WOLVES RATS EAT\n");
    assertThat(translate(model, "wolves eat rats").err()).contains("give the source as CoNLL-U");
  }

  @Test
  void rulesThatMoveNothingDrawAWarning() throws IOException {
    Path rules = Files.writeString(folder.resolve("idle"), "[dependencies]\nVRB -> obj HEAD");

    assertThat(train("parsed", folder.resolve("idling"), "--preorder-rules=" + rules).err())
        .contains("the rules moved no word");
  }

  private static String conllu(String subject, String verb, String object) {
    String row = "%d\t%s\t_\t%s\t_\t_\t%d\t%s\t_\t_\n";
    return row.formatted(1, subject, "NOUN", 2, "nsubj")
        + row.formatted(2, verb, "VERB", 0, "root")
        + row.formatted(3, object, "NOUN", 2, "obj");
  }

  private static Cli train(String source, Path model, String method) {
    return Cli.run(
        "train",
        folder.resolve(source),
        folder.resolve("target"),
        "-s=sw",
        "-t=tr",
        "--tokenized",
        "--phrase-length=1",
        "--out=" + model,
        method);
  }

  private static Cli translate(Path model, String input, String... options) {
    List<Object> arguments = new ArrayList<>(List.of("translate", model, "--distortion-limit=0"));
    arguments.addAll(List.of(options));
    return Cli.runWithInput(input, arguments.toArray());
  }
}
