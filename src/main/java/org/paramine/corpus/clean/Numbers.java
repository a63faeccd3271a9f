package org.paramine.corpus.clean;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares the numbers of two sentences, allowing for the ways in which languages write them. */
final class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile("\\p{Nd}++(?:[.,'’٫٬]\\p{Nd}++|\\p{Zs}\\p{Nd}{3}(?!\\p{Nd}))*+");
  private static final Pattern YEAR_RANGE =
      Pattern.compile("\\b([12]\\d{3})[-–/](\\d\\d?)\\b(?![-/.]\\d)");
  private static final Pattern SEPARATOR = Pattern.compile("\\P{Nd}");

  /** Scripts whose languages count in myriads or lakhs, so that zeros come and go. */
  private static final Pattern OTHER_POWERS =
      Pattern.compile("[万萬億亿兆千百만억\\u0900-\\u0dff\\u0600-\\u06ff]");

  /** Translators convert these units, so the numbers rightly differ. */
  private static final Pattern IMPERIAL =
      Pattern.compile(
          "\\d[ -]?(?:miles?|mph|feet|foot|ft|inch(?:es)?|yards?|pounds?|lbs?|ounces?|oz|gallons?"
              + "|acres?|degrees?|°\\s?F)\\b");

  private static final Pattern HAN_NUMERAL = Pattern.compile("[〇零一二三四五六七八九十]{2}");

  /** Numbers with fewer significant digits are often spelt out. */
  private static final int NEVER_SPELT_OUT = 3;

  private static final int HALF_DAY = 12;

  /** A number's digits as one run, and group by group: "1,500" is 1500, or 1 and 500. */
  private record Figure(String digits, List<String> groups) {}

  private Numbers() {}

  /** Whether each side has a number that the other lacks, or one lacks a long number. */
  static boolean differ(String source, String target) {
    List<Figure> inSource = find(source);
    List<Figure> inTarget = find(target);
    if ((inSource.isEmpty() && inTarget.isEmpty())
        || IMPERIAL.matcher(source).find() != IMPERIAL.matcher(target).find()) {
      return false;
    }
    boolean anyPower = OTHER_POWERS.matcher(source + target).find();
    List<Figure> sourceOnly = missing(inSource, inTarget, anyPower);
    List<Figure> targetOnly = missing(inTarget, inSource, anyPower);
    return (!sourceOnly.isEmpty() && !targetOnly.isEmpty())
        || lacksLongNumber(target, sourceOnly)
        || lacksLongNumber(source, targetOnly);
  }

  private static boolean lacksLongNumber(String text, List<Figure> missing) {
    return missing.stream().anyMatch(n -> significant(n.digits()).length() >= NEVER_SPELT_OUT)
        && !HAN_NUMERAL.matcher(text).find();
  }

  private static List<Figure> find(String text) {
    List<Figure> figures = new ArrayList<>();
    if (text.chars().noneMatch(Character::isDigit)) {
      return figures;
    }
    for (Matcher matcher = NUMBER.matcher(YEAR_RANGE.matcher(text).replaceAll(Numbers::inFull));
        matcher.find(); ) {
      String number = matcher.group();
      List<String> groups = SEPARATOR.splitAsStream(number).map(Numbers::digits).toList();
      figures.add(new Figure(digits(number), groups));
    }
    return figures;
  }

  /** "1997-8" as both years, where the second can be a later year and not a month. */
  private static String inFull(MatchResult range) {
    String first = range.group(1);
    String last = first.substring(0, first.length() - range.group(2).length()) + range.group(2);
    return last.compareTo(first) > 0 ? first + "-" + last : range.group();
  }

  /** ASCII digits without leading zeros. */
  private static String digits(String number) {
    StringBuilder digits = new StringBuilder();
    for (int codePoint : number.codePoints().toArray()) {
      int digit = Character.digit(codePoint, 10);
      if (digit > 0 || (digit == 0 && !digits.isEmpty())) {
        digits.append(digit);
      }
    }
    return digits.toString();
  }

  private static List<Figure> missing(List<Figure> figures, List<Figure> others, boolean anyPower) {
    List<String> wholes = others.stream().map(Figure::digits).toList();
    List<String> groups = others.stream().flatMap(other -> other.groups().stream()).toList();
    return figures.stream()
        .filter(figure -> !areAmong(List.of(figure.digits()), wholes, anyPower))
        .filter(figure -> !areAmong(figure.groups(), groups, anyPower))
        .toList();
  }

  /** Whether each number but zero is offered, as often as it is wanted. */
  private static boolean areAmong(List<String> wanted, List<String> offered, boolean anyPower) {
    return wanted.stream()
        .filter(digits -> !digits.isEmpty())
        .allMatch(
            digits ->
                offered.stream().filter(other -> mayBeEqual(digits, other, anyPower)).count()
                    >= Collections.frequency(wanted, digits));
  }

  private static boolean mayBeEqual(String one, String other, boolean anyPower) {
    if (one.length() > other.length()) {
      return mayBeEqual(other, one, anyPower);
    }
    if (one.isEmpty() || one.equals(other)) {
      return !one.isEmpty();
    }
    int extraDigits = other.length() - one.length();
    boolean scaled = // "50 thousand", "1.5 million"
        (anyPower || extraDigits >= 3) && significant(one).equals(significant(other));
    boolean shortYear = one.length() == 2 && other.length() == 4 && other.endsWith(one);
    return scaled || shortYear || (other.length() == 2 && isSameHour(one, other));
  }

  private static boolean isSameHour(String one, String other) {
    int first = Integer.parseInt(one);
    int second = Integer.parseInt(other);
    return Math.abs(first - second) == HALF_DAY && Math.max(first, second) <= 2 * HALF_DAY;
  }

  private static String significant(String digits) {
    int end = digits.length();
    while (end > 0 && digits.charAt(end - 1) == '0') {
      end--;
    }
    return digits.substring(0, end);
  }
}
