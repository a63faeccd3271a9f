package org.paramine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paramine.testing.Cli;

class MineSentencesCommandTest {
  private static final int SENTENCES = 150;
  private static final int SHARED = 50;

  @TempDir Path folder;

  private final ToyLanguages toy = new ToyLanguages();
  private final List<List<Integer>> shared = toy.meanings(SHARED);
  private String dictionary;

  @BeforeEach
  void writeLists() throws IOException {
    dictionary = write("words.tsv", ToyLanguages.dictionary(5));
    write("a", withIds(shared, true));
    write("b", withIds(shared, false));
  }

  private List<String> withIds(List<List<Integer>> planted, boolean source) {
    List<List<Integer>> all = new ArrayList<>(planted);
    all.addAll(toy.meanings(SENTENCES - planted.size()));
    List<String> lines = new ArrayList<>();
    for (int id = 0; id < all.size(); id++) {
      lines.add(
          id
              + "\t"
              + (source ? ToyLanguages.source(all.get(id)) : ToyLanguages.target(all.get(id))));
    }
    if (source) {
      Collections.reverse(lines);
    }
    return lines;
  }

  private String write(String name, List<String> lines) throws IOException {
    return Files.write(folder.resolve(name), lines).toString();
  }

  private Cli mine(String... options) {
    Stream<String> start =
        Stream.of("mine-sentences", folder + "/a", folder + "/b", "-s", "mi", "-t", "el");
    return Cli.run(Stream.concat(start, Stream.of(options)).toArray());
  }

  private static void assertFindsTheShared(Cli run) {
    assertThat(run.out()).as(run.err()).startsWith("source\ttarget\tscore\n");
    List<String> found =
        run.out().lines().skip(1).map(row -> row.replaceAll("\t[^\t]*$", "")).toList();
    List<String> truth = IntStream.range(0, SHARED).mapToObj(id -> id + "\t" + id).toList();
    long right = found.stream().filter(truth::contains).count();
    assertThat(2.0 * right / (found.size() + SHARED)).isGreaterThan(0.9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"combined", "ranking", "classifier", "tfidf"})
  void eachSelectorFindsThePlantedPairs(String selector) {
    assertFindsTheShared(mine("--dictionary", dictionary, "--selector", selector));
  }

  @Test
  void theOverlapFilterIsLaxUntilTheThresholdIsRaised() {
    Cli lax = mine("--dictionary", dictionary, "--selector", "overlap", "--threshold", "0.3");
    Cli strict = mine("--dictionary", dictionary, "--selector", "overlap", "--threshold", "0.75");
    assertThat(lax.out().lines().count()).isGreaterThan(SHARED + 10);
    assertThat(strict.out().lines().skip(1))
        .hasSizeBetween(SHARED / 2, SHARED)
        .allMatch(row -> row.matches("(\\d+)\t\\1\t.*"));
  }

  @Test
  void aSeedCorpusStandsInForADictionary() throws IOException {
    List<List<Integer>> seed = toy.meanings(600);
    assertFindsTheShared(
        mine(
            "--seed-corpus",
            write("seed.a", seed.stream().map(ToyLanguages::source).toList()),
            write("seed.b", seed.stream().map(ToyLanguages::target).toList())));
  }

  @Test
  void aSavedModelStandsInForADictionary() {
    mine("--dictionary", dictionary, "--save-model", folder + "/model");
    assertThat(folder.resolve("model/classifier/weights.json")).content().contains("margin");
    assertFindsTheShared(mine("--model", folder + "/model"));
  }

  @Test
  void unrelatedListsGiveNothingAndAWarning() throws IOException {
    write("b", withIds(List.of(), false));
    Cli run = mine("--dictionary", dictionary);
    assertThat(run.out()).isEqualTo("source\ttarget\tscore\n");
    assertThat(run.err()).contains("next to nothing parallel");
  }

  @Test
  void shortPlainListsWithRepeatsGiveEachPairOnce() throws IOException {
    List<List<Integer>> few = shared.subList(0, 3);
    List<String> sources = few.stream().map(ToyLanguages::source).toList();
    List<String> targets = few.stream().map(ToyLanguages::target).toList();
    write("a", Stream.concat(sources.stream(), sources.stream()).toList());
    write("b", List.of(targets.get(2), targets.get(0)));
    assertThat(
            mine("--dictionary", dictionary).out().lines().skip(1).map(row -> row.split("\t")[1]))
        .containsExactly(targets.get(0), targets.get(2));
  }

  @Test
  void refusesAThresholdThatIsNoProbability() {
    Cli run = mine("--threshold", "50");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("from 0 to 1");
  }
}
