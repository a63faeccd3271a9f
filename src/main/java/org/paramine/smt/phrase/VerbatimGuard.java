package org.paramine.smt.phrase;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Hides the pairs of a table that would change or drop a number, URL or e-mail address. One wrong
 * link is enough to teach such a pair, and a reader cannot tell that it is wrong.
 */
public record VerbatimGuard(PhraseTable table) implements PhraseTable {
  /** Single digits are free, since they are often translated by words. */
  private static final int MIN_DIGITS = 2;

  private static final Pattern ADDRESS = Pattern.compile("://.|^www\\..|.@.+\\..");

  @Override
  public List<PhrasePair> translations(List<String> source) {
    List<PhrasePair> pairs = table.translations(source);
    for (int i = 0; i < source.size() && !pairs.isEmpty(); i++) {
      String word = source.get(i);
      if (isNumber(word)) {
        String digits = digits(word);
        pairs =
            pairs.stream()
                .filter(pair -> pair.target().stream().anyMatch(t -> digits(t).equals(digits)))
                .toList();
      } else if ((word.contains(".") || word.contains("/")) && ADDRESS.matcher(word).find()) {
        pairs = pairs.stream().filter(pair -> pair.target().contains(word)).toList();
      }
    }
    return pairs.isEmpty() && source.size() == 1 ? inAsciiDigits(source) : pairs;
  }

  @Override
  public int longestSource() {
    return table.longestSource();
  }

  /** An unknown number is copied, but digits of the source's script would be unreadable. */
  private static List<PhrasePair> inAsciiDigits(List<String> word) {
    StringBuilder ascii = new StringBuilder();
    for (char c : word.get(0).toCharArray()) {
      if (Character.isLetter(c)) {
        return List.of();
      }
      ascii.append(Character.isDigit(c) ? Character.forDigit(Character.digit(c, 10), 10) : c);
    }
    List<String> copy = List.of(ascii.toString());
    return copy.equals(word) ? List.of() : List.of(PhrasePair.unscored(word, copy));
  }

  private static boolean isNumber(String word) {
    return Character.isDigit(word.charAt(0))
        && word.chars().noneMatch(Character::isLetter)
        && digits(word).length() >= MIN_DIGITS;
  }

  /** A word's digits in ASCII: scripts and separators may differ between the languages. */
  private static String digits(String word) {
    StringBuilder digits = new StringBuilder();
    word.chars().filter(Character::isDigit).forEach(c -> digits.append(Character.digit(c, 10)));
    return digits.toString();
  }
}
