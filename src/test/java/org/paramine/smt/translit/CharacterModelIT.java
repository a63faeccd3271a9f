package org.paramine.smt.translit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.paramine.io.Progress;
import org.paramine.testing.SharedData;

class CharacterModelIT {
  private static final int HELD_OUT_ONE_IN = 20;

  @Test
  void threeInTenHindiWordsAreSpeltAsSomeWriterSpeltThem() throws IOException {
    Map<Boolean, List<WordPair>> isHeldOut =
        PairList.read(SharedData.path("data/transliteration/train.tsv"), Progress.SILENT).stream()
            .collect(Collectors.partitioningBy(p -> p.source().hashCode() % HELD_OUT_ONE_IN == 0));
    Speller speller = Speller.of(CharacterModel.learn(isHeldOut.get(false), Progress.SILENT));
    List<String> words = isHeldOut.get(true).stream().map(WordPair::source).distinct().toList();

    long right =
        words.stream()
            .map(
                word ->
                    new WordPair(
                        word, Transliteration.ofText(word, speller::render, 1).get(0).text()))
            .filter(isHeldOut.get(true)::contains)
            .count();

    assertThat((double) right / words.size()).isGreaterThan(0.30);
  }
}
