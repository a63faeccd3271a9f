package org.paramine.smt.translit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;

/** One way to write something in another script. */
public record Transliteration(String text, double probability) {
  static final Comparator<Transliteration> BEST_FIRST =
      Comparator.comparingDouble(Transliteration::probability).reversed();

  /**
   * The {@code count} likeliest renderings of a text, made from those of its words, which come best
   * first. What lies between the words stays, and so does a word that has no rendering.
   */
  public static List<Transliteration> ofText(
      String text, Function<String, List<Transliteration>> ofWord, int count) {
    List<Transliteration> best = List.of(new Transliteration("", 1));
    int done = 0;
    for (Matcher word = WordForms.WORD.matcher(text); word.find(); ) {
      List<Transliteration> next = ofWord.apply(word.group());
      if (!next.isEmpty()) {
        best = joined(best, text.substring(done, word.start()), next, count);
        done = word.end();
      }
    }
    return joined(best, text.substring(done), List.of(new Transliteration("", 1)), count);
  }

  private static List<Transliteration> joined(
      List<Transliteration> firsts, String between, List<Transliteration> seconds, int count) {
    List<Transliteration> joined = new ArrayList<>();
    for (int i = 0; i < firsts.size(); i++) {
      Transliteration first = firsts.get(i);
      // The pair of ranks i and j has (i + 1)(j + 1) pairs that are at least as good.
      for (Transliteration second : seconds.subList(0, Math.min(seconds.size(), count / (i + 1)))) {
        joined.add(
            new Transliteration(
                first.text + between + second.text, first.probability * second.probability));
      }
    }
    return joined.stream().sorted(BEST_FIRST).limit(count).toList();
  }
}
