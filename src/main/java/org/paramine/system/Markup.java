package org.paramine.system;

/**
 * How to treat translations given in the input, as in Moses: {@code <x translation="house||home"
 * prob="0.8||0.2">Haus</x>}.
 */
public enum Markup {
  /** They are text. */
  NONE,
  /** A given translation is used. */
  EXCLUSIVE,
  /** A given translation competes with the phrase table's. */
  INCLUSIVE
}
