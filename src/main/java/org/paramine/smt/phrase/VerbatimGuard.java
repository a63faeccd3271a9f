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
    if (!pairs.isEmpty() && source.stream().anyMatch(word -> isNumber(word) || isAddress(word))) {
      pairs = pairs.stream().filter(VerbatimGuard::keeps).toList();
    }
    if (!pairs.isEmpty() || source.size() != 1) {
      return pairs;
    }
    List<String> copy = List.of(copyOf(source.get(0)));
    return copy.equals(source) ? List.of() : List.of(PhrasePair.unscored(source, copy));
  }

  @Override
  public int longestSource() {
    return table.longestSource();
  }

  /** Whether a pair's target has all the numbers and addresses of its source. */
  public static boolean keeps(PhrasePair pair) {
    for (String word : pair.source()) {
      if (isNumber(word)) {
        String digits = digits(word);
        if (pair.target().stream().noneMatch(other -> digits(other).equals(digits))) {
          return false;
        }
      } else if (isAddress(word) && !pair.target().contains(word)) {
        return false;
      }
    }
    return true;
  }

  /** An unknown word is copied, but a number in the digits of the source's script is unreadable. */
  public static String copyOf(String word) {
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (Character.isLetter(c)) {
        return word;
      }
      ascii.append(Character.isDigit(c) ? Character.forDigit(Character.digit(c, 10), 10) : c);
    }
    return ascii.toString();
  }

  /** Whether a token is a URL or an e-mail address. */
  public static boolean isAddress(String word) {
    return (word.contains(".") || word.contains("/")) && ADDRESS.matcher(word).find();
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
