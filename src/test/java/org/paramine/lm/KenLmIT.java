package org.paramine.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.testing.Cli;
import org.paramine.testing.SharedData;

class KenLmIT {
  private final Path corpus = SharedData.path("data/moses/corpus.en");
  private final Path kenlmModel = SharedData.path("data/moses/lm.arpa");

  @Test
  void estimatesEveryWeightAsLmplzDoes() throws IOException {
    Map<String, Double> ours = weights(Cli.run("lm", "train", corpus, "--order", 3).out());
    Map<String, Double> theirs = weights(Files.readString(kenlmModel));

    assertThat(ours.keySet()).isEqualTo(theirs.keySet());
    theirs.forEach((key, value) -> assertThat(ours.get(key)).isCloseTo(value, within(1e-4)));
  }

  @Test
  void givesKenLmsPerplexity(@TempDir Path folder) {
    Path binary = folder.resolve("model.bin");
    Cli.run("lm", "train", corpus, "--order", 3, "--out", binary);

    for (Path model : List.of(binary, kenlmModel)) {
      assertThat(Cli.run("lm", "score", model, SharedData.path("data/moses/dev.en")).out())
          .contains("\n67.6904\t40.0412\t")
          .endsWith("\t14322\t1255\n");
    }
  }

  private static Map<String, Double> weights(String arpa) {
    Map<String, Double> weights = new HashMap<>();
    for (String[] row : arpa.lines().map(line -> line.split("\t")).toList()) {
      if (row.length > 1) {
        weights.put("p " + row[1], Double.valueOf(row[0]));
        weights.put("b " + row[1], row.length > 2 ? Double.parseDouble(row[2]) : 0);
      }
    }
    return weights;
  }
}
