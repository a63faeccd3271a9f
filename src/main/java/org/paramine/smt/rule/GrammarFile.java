package org.paramine.smt.rule;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.paramine.io.InputException;
import org.paramine.io.LineReader;
import org.paramine.io.Progress;
import org.paramine.text.Spaces;

/**
 * Reads a hand-written grammar: a rule on each line, as {@code PP -> [IN] [NP] ||| [NP] [IN] |||
 * 0.8}. The weight is optional, and gaps with the same label are told apart as {@code [NP,1]}.
 */
public final class GrammarFile {
  private static final String LABEL = "[^\\s\\[\\],|]+?";
  private static final Pattern HEAD = Pattern.compile("\\[?(" + LABEL + ")]?\\s*(?:->|→)(.*)");
  private static final Pattern GAP = Pattern.compile("\\[(" + LABEL + ")(?:,\\d+)?]");
  private static final String EXAMPLE = "'PP -> [IN] [NP] ||| [NP] [IN]'";

  /** How textbooks write an empty side. */
  private static final String EPSILON = "ε";

  private GrammarFile() {}

  /** Whether the file's first row that is no comment starts as a rule does. */
  public static boolean matches(Path file) throws IOException {
    try (LineReader reader = LineReader.open(file, Progress.SILENT)) {
      String row = nextRow(reader);
      return row != null && (row.contains("|||") || HEAD.matcher(row).matches());
    }
  }

  /** The grammar of a file's rules, to which more may have been added. */
  public static WrittenGrammar grammar(List<WrittenRule> rules, Path file, Progress progress) {
    Set<String> made = rules.stream().map(WrittenRule::label).collect(Collectors.toSet());
    rules.stream()
        .flatMap(rule -> rule.source().stream())
        .filter(symbol -> !symbol.isWord() && !made.contains(symbol.text()))
        .map(symbol -> "%s: no rule has the label %s".formatted(file, symbol.text()))
        .distinct()
        .forEach(progress::warn);
    try {
      return new WrittenGrammar(rules);
    } catch (IllegalArgumentException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  /** The rules in the order of the file; at least one. */
  public static List<WrittenRule> rules(Path file, Progress progress) throws IOException {
    List<WrittenRule> rules = new ArrayList<>();
    try (LineReader reader = LineReader.open(file, progress)) {
      for (String row = nextRow(reader); row != null; row = nextRow(reader)) {
        rules.add(rule(row, reader));
      }
    }
    if (rules.isEmpty()) {
      throw InputException.in(file, "has no rule; write rows like " + EXAMPLE);
    }
    return rules;
  }

  private static @Nullable String nextRow(LineReader reader) throws IOException {
    for (String line = reader.next(); line != null; line = reader.next()) {
      String row = String.join(" ", Spaces.split(line));
      if (!row.isEmpty() && !row.startsWith("#")) {
        return row;
      }
    }
    return null;
  }

  private static WrittenRule rule(String row, LineReader reader) {
    Matcher head = HEAD.matcher(row);
    String[] fields = head.matches() ? head.group(2).split("\\|\\|\\|", -1) : new String[0];
    if (fields.length < 2 || fields.length > 3) {
      throw reader.error("this is no rule; write rows like " + EXAMPLE + ", or # before a comment");
    }
    List<String> source = side(fields[0], reader);
    List<String> target = side(fields[1], reader);
    if (source.isEmpty()) {
      throw reader.error("the rule's source is empty; give it a word or a gap");
    }
    List<String> gaps = source.stream().filter(GAP.asMatchPredicate()).toList();
    if (Set.copyOf(gaps).size() < gaps.size()) {
      throw reader.error("two gaps have the same label; number them, as in [NP,1] and [NP,2]");
    }
    if (!target.stream()
        .filter(GAP.asMatchPredicate())
        .sorted()
        .toList()
        .equals(gaps.stream().sorted().toList())) {
      throw reader.error("the two sides differ in their gaps; write each gap once on either side");
    }
    float weight = fields.length == 3 ? weight(fields[2].strip(), reader) : 1;
    return new WrittenRule(head.group(1), symbols(source, gaps), symbols(target, gaps), weight);
  }

  private static List<String> side(String field, LineReader reader) {
    List<String> tokens = Spaces.split(field);
    for (String token : tokens) {
      if (token.length() > 1 && token.startsWith("[") && !GAP.matcher(token).matches()) {
        throw reader.error(
            "'%s' is no gap; write [NP] or [NP,1], with spaces around it and none inside"
                .formatted(token));
      }
    }
    return tokens.equals(List.of(EPSILON)) ? List.of() : tokens;
  }

  private static List<WrittenRule.Symbol> symbols(List<String> tokens, List<String> gaps) {
    List<WrittenRule.Symbol> symbols = new ArrayList<>();
    for (String token : tokens) {
      Matcher gap = GAP.matcher(token);
      symbols.add(
          gap.matches()
              ? new WrittenRule.Symbol(gap.group(1), gaps.indexOf(token))
              : WrittenRule.Symbol.word(token));
    }
    return symbols;
  }

  private static float weight(String text, LineReader reader) {
    String number = text.replace(',', '.');
    boolean isNumber = number.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    float weight = isNumber ? Float.parseFloat(number) : 0;
    if (weight == 0 || weight > 1) {
      throw reader.error("'%s' is no weight; give a number above 0 and up to 1".formatted(text));
    }
    return weight;
  }
}
