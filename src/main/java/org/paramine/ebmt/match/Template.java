package org.paramine.ebmt.match;

import java.util.ArrayList;
import java.util.List;

/** What is looked for in the examples: words, and places that any member of a class may fill. */
public record Template(List<Symbol> symbols) {
  public static final Template EMPTY = new Template(List.of());

  /** The class of every single word that has a translation of its own: a gap in a match. */
  public static final String ANY_WORD = "*";

  /** A word, or the name of a class. */
  public record Symbol(String name, boolean isClass) {}

  public static Template of(List<String> words) {
    return new Template(words.stream().map(word -> new Symbol(word, false)).toList());
  }

  public Template plusWord(String word) {
    return plus(new Symbol(word, false));
  }

  public Template plusClass(String className) {
    return plus(new Symbol(className, true));
  }

  private Template plus(Symbol symbol) {
    List<Symbol> longer = new ArrayList<>(symbols.size() + 1);
    longer.addAll(symbols);
    longer.add(symbol);
    return new Template(longer);
  }

  public int size() {
    return symbols.size();
  }

  public List<String> words() {
    return symbols.stream().filter(symbol -> !symbol.isClass).map(Symbol::name).toList();
  }
}
