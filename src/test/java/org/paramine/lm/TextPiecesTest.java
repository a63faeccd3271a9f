package org.paramine.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.paramine.io.Progress;

class TextPiecesTest {
  @Property(tries = 60, seed = "3")
  void piecesJoinedInAnyOrderScoreAsTheWholeSentence(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<String>> text = Stream.generate(() -> words(random, 4)).limit(30).toList();
    LanguageModel model = KneserNey.train(text, 1 + random.nextInt(5), Progress.SILENT);
    TextPieces pieces = model.pieces(1);
    List<String> sentence = random.nextBoolean() ? text.get(0) : words(random, 5);

    List<int[]> parts = new ArrayList<>();
    parts.add(new int[1 + pieces.stateSize()]);
    pieces.begin(parts.get(0));
    double score = 0;
    for (String word : sentence) {
      while (random.nextInt(3) > 0) {
        parts.add(new int[1 + pieces.stateSize()]);
      }
      score += pieces.append(parts.get(parts.size() - 1), model.id(word));
    }
    while (parts.size() > 1) {
      int seam = random.nextInt(parts.size() - 1);
      score += pieces.join(parts.get(seam), parts.remove(seam + 1));
    }

    assertThat(score + pieces.end(parts.get(0))).isCloseTo(model.score(sentence), within(1e-4));
  }

  private static List<String> words(Random random, int vocabulary) {
    return random.ints(random.nextInt(12), 0, vocabulary).mapToObj(word -> "w" + word).toList();
  }
}
