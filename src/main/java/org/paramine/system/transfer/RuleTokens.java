package org.paramine.system.transfer;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.paramine.smt.rule.WrittenRule.Symbol;
import org.paramine.text.token.Joiner;
import org.paramine.text.token.Tokenizer;

/** Cuts the words of one side of a rule into the tokens that they would be in running text. */
record RuleTokens(Tokenizer tokenizer) {
  private static final String APOSTROPHES = "'’";

  /** Stands for the word that a clitic leans on, or that follows an abbreviation. */
  private static final String NEIGHBOUR = "a";

  private static final int END_OF_LATIN = 0x250;

  List<Symbol> of(List<Symbol> side) {
    if (side.stream().allMatch(RuleTokens::isPlain)) {
      return side;
    }
    List<Symbol> tokens = new ArrayList<>(side.size());
    for (Symbol symbol : side) {
      if (symbol.isWord()) {
        tokens(composed(symbol.text())).forEach(token -> tokens.add(Symbol.word(token)));
      } else {
        tokens.add(symbol);
      }
    }
    return tokens;
  }

  /** The language model must see one spelling of an accent, however each file was saved. */
  static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Most of a large dictionary is such words, which no tokeniser cuts. */
  private static boolean isPlain(Symbol symbol) {
    return symbol.text().chars().allMatch(c -> c < END_OF_LATIN && Character.isLetter(c));
  }

  private List<String> tokens(String word) {
    char last = word.charAt(word.length() - 1);
    String before = APOSTROPHES.indexOf(word.charAt(0)) >= 0 ? NEIGHBOUR : "";
    String after = APOSTROPHES.indexOf(last) >= 0 ? NEIGHBOUR : last == '.' ? " " + NEIGHBOUR : "";
    List<String> tokens = new ArrayList<>(tokenizer.tokenize(before + word + after));
    boolean neighboursStandApart =
        (before.isEmpty() || isNeighbour(tokens.remove(0)))
            && (after.isEmpty()
                || (!tokens.isEmpty() && isNeighbour(tokens.remove(tokens.size() - 1))));
    return neighboursStandApart ? tokens : tokenizer.tokenize(word);
  }

  private static boolean isNeighbour(String token) {
    return Joiner.strip(token).equals(NEIGHBOUR);
  }
}
