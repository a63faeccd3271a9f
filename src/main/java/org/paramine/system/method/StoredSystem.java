package org.paramine.system.method;

import java.nio.file.Path;
import org.paramine.io.Progress;
import org.paramine.text.LanguagePair;

/**
 * A trained system's folder, as an engine opens it.
 *
 * @param mosesFeaturesOnly whether the word-class and operation models were left out
 */
public record StoredSystem(
    Path folder, LanguagePair languages, boolean mosesFeaturesOnly, Progress progress) {
  public Path file(String name) {
    return folder.resolve(name);
  }
}
