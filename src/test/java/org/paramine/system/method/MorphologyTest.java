package org.paramine.system.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.testing.Cli;

/** Whole systems on model-written sentences whose words are linked in order. */
class MorphologyTest {
  @TempDir Path folder;

  private Cli train(String languages, List<String> pairs, String... options) throws IOException {
    List<String> source = pairs.stream().map(pair -> pair.split(" = ")[0]).toList();
    List<String> target = pairs.stream().map(pair -> pair.split(" = ")[1]).toList();
    List<String> links = source.stream().map(s -> s.contains(" ") ? "0-0 1-1" : "0-0").toList();
    List<Object> arguments = new ArrayList<>(List.of("train", "--tokenized", "-o", model()));
    arguments.add(Files.write(folder.resolve("source"), source));
    arguments.add(Files.write(folder.resolve("target"), target));
    arguments.addAll(List.of("--links", Files.write(folder.resolve("links"), links)));
    arguments.addAll(List.of("-s", languages.substring(0, 2), "-t", languages.substring(3)));
    arguments.addAll(List.of(options));
    return Cli.run(arguments.toArray());
  }

  private Path model() {
    return folder.resolve("model");
  }

  private List<String> translate(String input, String... options) {
    Cli run =
        Cli.runWithInput(
            input, Stream.concat(Stream.of("translate", model()), Stream.of(options)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().lines().toList();
  }

  @Test
  void generatesAFormThatWasNeverSeenFromLemmaAndSuffix() throws IOException {
    train(
        "en-eo",
        List.of(
            "dog|dog|NN = hundo|hund|N",
            "dogs|dog|NNS = hundoj|hund|N",
            "cat|cat|NN = kato|kat|N",
            "a|a|DT bird|bird|NN = unu|unu|D birdo|bird|N"),
        "--system=factored",
        "--factors=translate lemma to lemma, translate tag to suffix,"
            + " generate surface from lemma+suffix, model suffix");
    assertThat(translate("cats|cat|NNS\na|a|DT dog|dog|NN\n"))
        .containsExactly("katoj", "unu hundo");
  }

  @Test
  void theSourcesRelationChoosesTheCase() throws IOException {
    train(
        "en-eo",
        List.of(
            "dog|dog|N|nsubj = hundo",
            "dog|dog|N|obj = hundon",
            "a|a|D|det cat|cat|N|nsubj = unu kato"),
        "--system=factored",
        "--factors=translate surface+relation to surface");
    assertThat(translate("dog|dog|N|obj\ndog|dog|N|nsubj\na|a|D|det cat|cat|N|obj\n"))
        .containsExactly("hundon", "hundo", "unu kato");
  }

  @Test
  void theDefaultBacksOffToTheLemmaAndKeepsNumbersAndMarkup() throws IOException {
    train("de-fr", List.of("kleine hunde = petits chiens", "katze = chat"), "--system=factored");
    assertThat(translate("kleinen hunden\n\n1984 katzen\nx\u0003y\n"))
        .containsExactly("petits chiens", "", "1984 chat", "x\u0003y");
    assertThat(translate("<x translation=\"minou\">katze</x>\n", "--xml-input=exclusive"))
        .containsExactly("minou");
  }

  @Test
  void aFactorThatNothingSuppliesIsRefused() throws IOException {
    Cli run = train("de-fr", List.of("katze = chat"), "--system=factored", "--factors=model tag");
    assertThat(run.status()).isNotZero();
    assertThat(run.err()).contains("the target's tag");
  }

  @Test
  void anUnknownCompoundIsTranslatedByItsPartsAndTheJoinMarkSurvives() throws IOException {
    train("de-fr", List.of("garten = jardin", "fenster = fenêtre"), "--segment");
    assertThat(translate("gartenfenster a⁀ ⁀b\n")).containsExactly("jardin fenêtre a⁀ ⁀b");
    assertThat(translate("gartenfenster\n", "--alignment")).containsExactly("jardin fenêtre |0-0|");
  }

  @Test
  void aRicherTargetIsSplitAndJoinedAgain() throws IOException {
    train(
        "fr-de",
        List.of("jardin = Garten", "fenêtre = Fenster", "jardin = Park", "baie = Gartenfenster"),
        "--segment");
    assertThat(Files.readString(model().resolve("target-morphs.tsv")))
        .contains("Fenster")
        .doesNotContain("Gartenfenster");
    assertThat(translate("baie\n")).containsExactly("Gartenfenster");
  }
}
