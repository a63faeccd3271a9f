package org.paramine.text.token;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paramine.testing.Cli;
import org.paramine.testing.SharedData;

class MosesTokenizerIT {
  @ParameterizedTest
  @ValueSource(strings = {"en", "de", "fr"})
  void givesMosesTokens(String language) throws IOException {
    Cli ours =
        Cli.run(
            "tokenize", "-l", language, SharedData.path("data/moses/tokenizer/raw." + language));

    assertThat(ours.out().lines())
        .containsExactlyElementsOf(
            Files.readAllLines(SharedData.path("data/moses/tokenizer/tokenized." + language))
                .stream()
                .map(String::strip)
                .toList());
  }
}
