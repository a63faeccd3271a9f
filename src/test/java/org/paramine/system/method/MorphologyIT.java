package org.paramine.system.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.io.Progress;
import org.paramine.io.TextFiles;
import org.paramine.testing.Cli;
import org.paramine.testing.SharedData;
import org.paramine.text.Spaces;
import org.paramine.text.segment.JoinMarks;
import org.paramine.text.segment.Segmenter;

class MorphologyIT {
  @TempDir Path folder;

  private static List<String> lines(String file) throws IOException {
    return TextFiles.readLines(SharedData.path("data/translation/" + file), Progress.SILENT);
  }

  private static List<String> tokens(String file) throws IOException {
    return lines(file).stream().flatMap(line -> Spaces.split(line).stream()).toList();
  }

  @Test
  void segmentingHalvesTheUnknownWordsOfGermanNewsAndCanBeUndone() throws IOException {
    Map<String, Integer> counts = new HashMap<>();
    tokens("news-de-en/train.de.gz").forEach(token -> counts.merge(token, 1, Integer::sum));
    Segmenter segmenter = Segmenter.learn(counts, Set.of());
    List<String> dev = tokens("news-de-en/dev.de");
    List<String> unknown = dev.stream().filter(token -> !counts.containsKey(token)).toList();
    assertThat(unknown)
        .filteredOn(token -> !counts.keySet().containsAll(segmenter.simplify(token, false)))
        .hasSizeLessThan(unknown.size() / 2);
    assertThat(
            JoinMarks.join(dev.stream().flatMap(token -> segmenter.split(token).stream()).toList()))
        .isEqualTo(dev);
  }

  @Test
  void factorsBeatPlainPhrasesIntoGerman() throws IOException {
    assertThat(bleu("factored")).isGreaterThan(bleu("phrase"));
  }

  private double bleu(String system) throws IOException {
    Path model = folder.resolve(system);
    Path output = folder.resolve(system + ".de");
    Path source = slice("train.en.gz", 1500);
    Path target = slice("train.de.gz", 1500);
    Cli.run("train", source, target, "-s", "en", "-t", "de", "--system", system, "-o", model);
    Cli.run("translate", model, slice("dev.en", 400), "-o", output);
    return Double.parseDouble(
        Cli.run("score", slice("dev.de", 400), "-i", output, "-m", "bleu", "-b").out().strip());
  }

  private Path slice(String file, int size) throws IOException {
    Path slice = folder.resolve(file.replace(".gz", ""));
    return Files.write(slice, lines("multi30k/" + file).subList(0, size));
  }
}
