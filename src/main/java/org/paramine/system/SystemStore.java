package org.paramine.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.paramine.io.Progress;
import org.paramine.smt.model.Weights;

/** Where a system is kept: in a folder of ours, or as a moses.ini with its tables. */
interface SystemStore {
  static SystemStore at(Path model) {
    return Files.isRegularFile(model) ? new MosesSystem(model) : new ModelFolder(model);
  }

  TranslationSystem open(Progress progress) throws IOException;

  /** Makes these the current weights, and keeps the earlier ones beside them. */
  void replaceWeights(Weights weights) throws IOException;

  /** A folder for the rounds of a tuning run that is under way. */
  Path tuningFolder();
}
