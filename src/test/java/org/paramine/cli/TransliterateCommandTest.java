package org.paramine.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.smt.translit.WordPair;
import org.paramine.testing.Cli;
import org.paramine.testing.ToyNames;

class TransliterateCommandTest {
  @TempDir Path folder;

  private static String column(List<WordPair> pairs, Function<WordPair, String> cell) {
    return pairs.stream().map(cell).collect(Collectors.joining("\n", "", "\n"));
  }

  private Path train(List<WordPair> pairs) throws IOException {
    String rows = "Russian;English\n" + column(pairs, pair -> pair.source() + ";" + pair.target());
    Path list = Files.writeString(folder.resolve("names.csv"), rows, UTF_16);
    Cli trained = Cli.run("transliterate", "train", list, "--out", folder.resolve("model"));
    assertThat(trained.status()).as(trained.err()).isZero();
    return folder.resolve("model");
  }

  @Test
  void newWordsAreSpeltByTheRulesOfTheList() throws IOException {
    List<WordPair> names = ToyNames.of(420, 1);
    List<WordPair> unseen = names.subList(400, 420);
    Path model = train(names.subList(0, 400));

    Cli spelt = Cli.runWithInput(column(unseen, WordPair::source), "transliterate", "apply", model);

    assertThat(spelt.out()).isEqualTo(column(unseen, WordPair::target));
  }

  @Test
  void aLineKeepsItsCapitalsAndAllThatIsNoWordOfTheModel() throws IOException {
    Path model = train(ToyNames.of(200, 1));

    Cli spelt = Cli.runWithInput("Каши-доку, 12\n\nfax 東京 фара\n", "transliterate", "apply", model);

    assertThat(spelt.out()).isEqualTo("Cashi-doku, 12\n\nfax 東京 fara\n");
    assertThat(spelt.err()).contains("words copied", "letters: 2");
  }

  @Test
  void anNbestListIsATableOfDifferentSpellings() throws IOException {
    Path model = train(ToyNames.of(200, 1));

    Cli listed = Cli.runWithInput("кара\nкира\n", "transliterate", "apply", model, "--nbest", 2);

    assertThat(listed.out().lines().map(row -> row.replaceFirst("\t[^\t]*$", "")))
        .containsExactly("line\tspelling", "1\tcara", "1\tkara", "2\tkira", "2\tcira");
  }

  @Test
  void anIndicScriptNeedsNoModel() {
    assertThat(Cli.runWithInput("भारत 1947\n", "transliterate", "apply", "Bengali").out())
        .isEqualTo("ভারত 1947\n");
  }

  @Test
  void mistakesAreNamed() throws IOException {
    Path list = Files.writeString(folder.resolve("list.tsv"), "мама\tmama\n");
    Path single = Files.writeString(folder.resolve("single.tsv"), "мама\nрама\n");

    assertThat(Cli.run("transliterate", "apply", "tamill").err())
        .contains("no such model", "tamil,");
    assertThat(Cli.run("transliterate", "apply", "tamil", "--nbest", 0).err()).contains("--nbest");
    assertThat(Cli.run("transliterate", "train", list, "-o", folder).err()).contains("holds files");
    assertThat(Cli.run("transliterate", "train", single, "-o", folder.resolve("m")).err())
        .contains("give two columns");
  }
}
