package org.paramine.ebmt.match;

import it.unimi.dsi.fastutil.ints.IntList;
import org.paramine.smt.phrase.PhrasePair;

/**
 * A translation of a template.
 *
 * @param pair the words of both sides, without the slots
 * @param symbols the target: a word's id, or the complement of a slot's number
 * @param examples some of those that translate it so
 */
public record TemplateTarget(PhrasePair pair, IntList symbols, IntList examples) {
  /**
   * p(f|e), lex(f|e), p(e|f), lex(e|f), the share of matches that have a translation, and the
   * quality of its alignment.
   */
  public static final int SCORES = 6;
}
