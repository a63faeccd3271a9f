package org.paramine.system.transfer;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.text.LanguagePair;

/**
 * What a user brings beside a hand-written grammar.
 *
 * @param languages null if the text is taken and given as tokens
 * @param monolingual files of target text, for a language model
 */
public record Transfer(
    @Nullable LanguagePair languages, List<Path> dictionaries, List<Path> monolingual) {
  public static final Transfer GRAMMAR_ALONE = new Transfer(null, List.of(), List.of());
}
