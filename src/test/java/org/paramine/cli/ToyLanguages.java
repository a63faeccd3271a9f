package org.paramine.cli;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Two made-up languages that translate word for word and share no spelling. */
final class ToyLanguages {
  private static final int WORDS = 1500;

  private final Random random = new Random(1);

  /** A sentence's meaning: words whose frequencies follow Zipf's law. */
  List<Integer> meaning() {
    return meaning(8 + random.nextInt(12));
  }

  List<Integer> meaning(int words) {
    return random.doubles(words).mapToObj(x -> (int) Math.pow(WORDS, x)).toList();
  }

  List<List<Integer>> meanings(int count) {
    return Collections.nCopies(count, 0).stream().map(unused -> meaning()).toList();
  }

  static String source(List<Integer> meaning) {
    return meaning.stream()
        .map(word -> spell(word, "bdfghkmnpt", 'a'))
        .collect(Collectors.joining(" "));
  }

  static String target(List<Integer> meaning) {
    return meaning.stream()
        .map(word -> spell(word * 7, "ωψχφτςρπξλ", 'ο'))
        .collect(Collectors.joining(" "));
  }

  /** A dictionary that lacks every {@code gap}th word. */
  static List<String> dictionary(int gap) {
    return IntStream.range(1, WORDS)
        .filter(word -> word % gap != 0)
        .mapToObj(word -> source(List.of(word)) + "\t" + target(List.of(word)))
        .toList();
  }

  private static String spell(int word, String consonants, char vowel) {
    StringBuilder spelling = new StringBuilder();
    Integer.toString(word)
        .chars()
        .forEach(digit -> spelling.append(vowel).append(consonants.charAt(digit - '0')));
    return spelling.toString();
  }
}
