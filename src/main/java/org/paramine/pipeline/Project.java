package org.paramine.pipeline;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.text.LanguagePair;

/**
 * What a project file asks for.
 *
 * @param systems at least one; several are compared with each other
 * @param evalSet the user's own dev and test sets; without them, some of the corpus is held out
 * @param devPairs how many pairs to hold out for tuning, if not the usual number
 * @param testPairs how many pairs to hold out for testing, if not the usual number
 */
public record Project(
    MiningJob mining,
    List<SystemChoice> systems,
    @Nullable Path evalSet,
    @Nullable Integer devPairs,
    @Nullable Integer testPairs) {
  public LanguagePair languages() {
    return mining.languages();
  }
}
