package org.paramine.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.paramine.io.Progress;
import org.paramine.smt.model.Weights;
import org.paramine.smt.rule.GrammarFile;

/** Where a system is kept: in a folder of ours, as a moses.ini with its tables, or as a grammar. */
interface SystemStore {
  static SystemStore at(Path model) throws IOException {
    if (!Files.isRegularFile(model)) {
      return new ModelFolder(model);
    }
    return GrammarFile.matches(model) ? new GrammarSystem(model) : new MosesSystem(model);
  }

  TranslationSystem open(Progress progress) throws IOException;

  /** Makes these the current weights, and keeps the earlier ones beside them. */
  void replaceWeights(Weights weights) throws IOException;

  /** A folder for the rounds of a tuning run that is under way. */
  Path tuningFolder();
}
