package org.paramine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.testing.Cli;
import org.paramine.testing.SharedData;

/** The smallest of the translation sets, from raw text to a score. */
class TranslationQualityIT {
  private static final double MOSES_TUNED_BLEU = 10.23;

  @Test
  void beatsMosesOnBengali(@TempDir Path folder) {
    Path model = folder.resolve("model");
    Path output = folder.resolve("output");

    run(
        Stream.of(
            "train", file("train.bn.gz"), file("train.en.gz"), "-s=bn", "-t=en", "-o", model));
    run(
        Stream.concat(
            Stream.of("tune", "-lc", "--rounds=2", model, file("dev.bn")), english("dev")));
    run(Stream.of("translate", model, file("test.bn"), "-o", output));
    String bleu =
        run(
            Stream.concat(
                Stream.concat(Stream.of("score"), english("test")),
                Stream.of("-i", output, "-m", "bleu", "-lc", "-b")));

    assertThat(Double.parseDouble(bleu.strip())).isGreaterThan(MOSES_TUNED_BLEU + 1);
  }

  private static Path file(String name) {
    return SharedData.path("data/translation/indic-bn/" + name);
  }

  private static Stream<Path> english(String part) {
    return Stream.of(0, 1, 2, 3).map(reference -> file(part + ".en." + reference));
  }

  private static String run(Stream<?> arguments) {
    Cli result = Cli.run(arguments.toArray());
    assertThat(result.status()).as(result.err()).isZero();
    return result.out();
  }
}
