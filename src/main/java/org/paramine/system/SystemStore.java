package org.paramine.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.paramine.io.InputException;
import org.paramine.io.Progress;
import org.paramine.smt.model.Weights;
import org.paramine.smt.rule.GrammarFile;
import org.paramine.system.transfer.Transfer;

/** Where a system is kept: in a folder of ours, as a moses.ini with its tables, or as a grammar. */
interface SystemStore {
  static SystemStore at(Path model) throws IOException {
    if (!Files.isRegularFile(model)) {
      return new ModelFolder(model);
    }
    return GrammarFile.matches(model)
        ? new GrammarSystem(model, Transfer.GRAMMAR_ALONE)
        : new MosesSystem(model);
  }

  /** Only a grammar goes with anything but {@link Transfer#GRAMMAR_ALONE}. */
  static SystemStore at(Path model, Transfer transfer) throws IOException {
    SystemStore store = at(model);
    if (store instanceof GrammarSystem) {
      return new GrammarSystem(model, transfer);
    }
    if (Files.exists(model) && !transfer.equals(Transfer.GRAMMAR_ALONE)) {
      throw InputException.in(
          model, "is no grammar; leave out -s, -t, --dictionary and --monolingual");
    }
    return store;
  }

  TranslationSystem open(Progress progress) throws IOException;

  /** Makes these the current weights, and keeps the earlier ones beside them. */
  void replaceWeights(Weights weights) throws IOException;

  /** A folder for the rounds of a tuning run that is under way. */
  Path tuningFolder();
}
