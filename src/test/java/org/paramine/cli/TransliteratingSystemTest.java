package org.paramine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paramine.io.Progress;
import org.paramine.smt.translit.WordPair;
import org.paramine.system.Translator;
import org.paramine.testing.Cli;
import org.paramine.testing.ToyNames;

class TransliteratingSystemTest {
  @TempDir Path folder;

  private Cli train(String source, String target, String options) throws IOException {
    List<Object> words = new ArrayList<>(List.of("train", file("x", source), file("y", target)));
    words.addAll(
        List.of("--links", file("links", "0-0 1-1\n".repeat((int) source.lines().count()))));
    words.addAll(List.of("--out", folder.resolve("model"), "--tokenized", "--transliterate"));
    words.addAll(List.of(options.split(" ")));
    return Cli.run(words.toArray());
  }

  /** The target also has two spellings of one name, each after its own word, for other sources. */
  private void trainOnNames(String options) throws IOException {
    var source = new StringBuilder("вижу он\nзову она\n".repeat(20));
    var target = new StringBuilder("see marca\ncall marka\n".repeat(20));
    for (WordPair name : ToyNames.of(150, 1)) {
      source.append("это ").append(name.source()).append('\n');
      target.append("behold ").append(name.target()).append('\n');
    }
    source.append("это дука\nэто бика\nэто тока\n");
    target.append("behold duka\nbehold bika\nbehold toka\n");
    Cli trained = train(source.toString(), target.toString(), "-s ru -t en " + options);
    assertThat(trained.status()).as(trained.err()).isZero();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private String translate(String input) {
    Cli translated = Cli.runWithInput(input, "translate", folder.resolve("model"));
    assertThat(translated.status()).as(translated.err()).isZero();
    return translated.out();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--system phrase",
        "--system hiero",
        "--system ebmt",
        "--system factored",
        "--system syntax",
        "--segment --preorder"
      })
  void theLanguageModelChoosesAmongTheSpellingsOfAnUnknownWord(String options) throws IOException {
    trainOnNames(options);

    assertThat(translate("вижу марка\nзову марка\nэто жушимото\nэто Linux\nэто ли@ма.ру\n"))
        .isEqualTo("see marca\ncall marka\nbehold zhushimoto\nbehold Linux\nbehold ли@ма.ру\n");
  }

  @Test
  void featureValuesExplainTheDifferencesInScore() throws IOException {
    trainOnNames("--system phrase");
    Translator translator = Translator.open(folder.resolve("model"), Progress.SILENT);
    double[] weights = translator.weights().values();

    List<Double> unexplained = new ArrayList<>();
    for (Translator.Translation each : translator.best("вижу марка", 2)) {
      double[] values = each.derivation().features();
      double sum = IntStream.range(0, values.length).mapToDouble(i -> weights[i] * values[i]).sum();
      unexplained.add(each.derivation().score() - sum);
    }

    assertThat(unexplained)
        .hasSize(2)
        .allSatisfy(rest -> assertThat(rest).isCloseTo(unexplained.get(0), within(1e-4)));
  }

  @Test
  void indicScriptsNeedNoExamples() throws IOException {
    Cli trained = train("यह घर\n", "এই বাড়ি\n", "-s hi -t bn");

    assertThat(trained.err()).doesNotContain("too few transliterations");
    assertThat(translate("यह भारत\nयह १२वीं\n")).isEqualTo("এই ভারত\nএই 12বীং\n");
  }

  @Test
  void withoutExamplesWordsAreRomanised() throws IOException {
    Cli trained = train("это дом\n", "this house\n", "-s ru -t en");

    assertThat(trained.err()).contains("too few transliterations");
    assertThat(translate("это Москва\n")).isEqualTo("this Moskva\n");
  }

  @Test
  void languagesInOneScriptAreRefused() throws IOException {
    Cli trained = train("das Haus\n", "the house\n", "-s de -t en");

    assertThat(trained.status()).isEqualTo(2);
    assertThat(trained.err()).contains("the source is in the target's script");
  }
}
