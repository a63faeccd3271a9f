package org.paramine.testing;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.paramine.smt.translit.WordPair;

/**
 * Made-up names in Cyrillic and Latin letters. A letter may stand for none, one or two, and к is c
 * before a or o but k elsewhere, so that context counts.
 */
public final class ToyNames {
  private static final List<String> CONSONANTS =
      List.of("б b", "д d", "к k", "л l", "м m", "н n", "р r", "т t", "ш sh", "ж zh", "ль l");
  private static final List<String> VOWELS = List.of("а a", "о o", "и i", "у u", "е e", "ю yu");

  private ToyNames() {}

  public static List<WordPair> of(int count, long seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> name(random)).distinct().limit(count).toList();
  }

  private static WordPair name(Random random) {
    var source = new StringBuilder();
    var target = new StringBuilder();
    for (int i = 0; i < 6; i++) {
      List<String> letters = i % 2 == 0 ? CONSONANTS : VOWELS;
      String[] both = letters.get(random.nextInt(letters.size())).split(" ");
      source.append(both[0]);
      target.append(both[1]);
    }
    return new WordPair(source.toString(), target.toString().replaceAll("k(?=[ao])", "c"));
  }
}
