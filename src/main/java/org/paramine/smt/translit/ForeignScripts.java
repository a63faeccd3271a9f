package org.paramine.smt.translit;

import java.lang.Character.UnicodeScript;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The scripts of a source language that readers of the target language do not expect. */
public record ForeignScripts(Set<UnicodeScript> scripts) {
  /** A rarer script is a quotation's, not the language's. */
  private static final double MIN_SHARE = 0.02;

  /** How many times commoner than in the target: a target may quote the source's script. */
  private static final double MIN_RATIO = 3;

  /** Compares two languages by their words and the words' counts. */
  public static ForeignScripts between(Map<String, Integer> source, Map<String, Integer> target) {
    Map<UnicodeScript, Double> inTarget = shares(target);
    Set<UnicodeScript> foreign = EnumSet.noneOf(UnicodeScript.class);
    shares(source)
        .forEach(
            (script, share) -> {
              if (share > Math.max(MIN_SHARE, MIN_RATIO * inTarget.getOrDefault(script, 0.0))) {
                foreign.add(script);
              }
            });
    return new ForeignScripts(foreign);
  }

  /** The script of most letters. */
  public static UnicodeScript commonest(Map<String, Integer> words) {
    return shares(words).entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(UnicodeScript.UNKNOWN);
  }

  private static Map<UnicodeScript, Double> shares(Map<String, Integer> words) {
    Map<UnicodeScript, Double> shares = new EnumMap<>(UnicodeScript.class);
    words.forEach(
        (word, count) -> scriptsOf(word).forEach(s -> shares.merge(s, 1.0 * count, Double::sum)));
    double total = shares.values().stream().mapToDouble(Double::doubleValue).sum();
    shares.replaceAll((script, letters) -> letters / total);
    return shares;
  }

  boolean occurIn(String word) {
    return scriptsOf(word).anyMatch(scripts::contains);
  }

  private static Stream<UnicodeScript> scriptsOf(String word) {
    return word.codePoints().filter(Character::isLetter).mapToObj(UnicodeScript::of);
  }
}
