package org.paramine.smt.factor.context;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.paramine.smt.factor.word.Factor;
import org.paramine.smt.phrase.AlignedCorpus;
import org.paramine.text.Vocabulary;

/** Draws the target words that could stand in another's place: those with the same origin. */
final class Rivals {
  /** The rest are drawn from all words, so that none is scored without ever being tried. */
  private static final double SAME_ORIGIN_SHARE = 0.7;

  private final IntArrayList all = new IntArrayList();
  private final List<IntArrayList> byOrigin = new ArrayList<>();
  private final int[] forms;

  /** Of a corpus of bundles. */
  Rivals(AlignedCorpus corpus) {
    Vocabulary surfaces = new Vocabulary();
    forms = new int[corpus.sourceWords().size()];
    Arrays.setAll(forms, id -> surfaces.intern(Factor.SURFACE.of(corpus.sourceWords().word(id))));
    for (int i = 0; i < 2 * surfaces.size(); i++) {
      byOrigin.add(new IntArrayList());
    }
    for (int line = 0; line < corpus.size(); line++) {
      int[] target = corpus.target().get(line);
      WordOrigin[] origins = WordOrigin.of(corpus.links().get(line), target.length);
      for (int word = 0; word < target.length; word++) {
        all.add(target[word]);
        sharing(corpus.source().get(line), origins[word]).add(target[word]);
      }
    }
  }

  private IntArrayList sharing(int[] source, WordOrigin origin) {
    return byOrigin.get(2 * forms[source[origin.position()]] + origin.bias());
  }

  /** How many target words the corpus has. */
  int size() {
    return all.size();
  }

  int draw(int[] source, WordOrigin origin, SplittableRandom random) {
    IntArrayList pool = random.nextDouble() < SAME_ORIGIN_SHARE ? sharing(source, origin) : all;
    return pool.getInt(random.nextInt(pool.size()));
  }
}
