package org.paramine.smt.translit;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The words of the target language that a system has seen, by their folded forms. */
public final class KnownWords {
  static final KnownWords NONE = new KnownWords(List.of());

  private final NavigableMap<String, String> forms = new TreeMap<>();

  /** Of words that differ only in case, the first is kept. */
  public KnownWords(List<String> words) {
    words.forEach(word -> forms.putIfAbsent(WordForms.fold(word), word));
  }

  boolean hasPrefix(String folded) {
    String next = forms.ceilingKey(folded);
    return next != null && next.startsWith(folded);
  }

  /** The word as the language writes it. */
  Optional<String> form(String folded) {
    return Optional.ofNullable(forms.get(folded));
  }
}
