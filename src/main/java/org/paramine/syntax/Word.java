package org.paramine.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A token, and what a tagger or parser said of it.
 *
 * @param head the place of the word that this one depends on, from 0, or {@link #NO_HEAD}
 */
public record Word(
    String form,
    @Nullable String lemma,
    @Nullable String tag,
    @Nullable String relation,
    int head) {
  /** The head of a root, and of a word that was not parsed. */
  public static final int NO_HEAD = -1;
}
