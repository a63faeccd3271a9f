package org.paramine.system;

import java.io.IOException;
import java.nio.file.Path;
import org.paramine.io.InputException;
import org.paramine.io.Progress;
import org.paramine.smt.engine.Model;
import org.paramine.smt.engine.SearchSettings;
import org.paramine.smt.model.Weights;
import org.paramine.smt.rule.GrammarFile;
import org.paramine.system.method.TextSide;
import org.paramine.text.Language;
import org.paramine.text.token.Preparation;

/** A hand-written grammar as a system. It takes and gives tokens. */
record GrammarSystem(Path file) implements SystemStore {
  @Override
  public TranslationSystem open(Progress progress) throws IOException {
    Model model = GrammarFile.read(file, progress).model();
    Weights weights = new Weights(model.layout(), 1);
    TextSide asItStands = new TextSide(Preparation.tokenized());
    return new TranslationSystem(
        model,
        weights,
        weights,
        model.search(SearchSettings.MAX_DISTORTION),
        asItStands,
        asItStands,
        Language.UNKNOWN,
        true);
  }

  @Override
  public void replaceWeights(Weights weights) {
    throw notTunable();
  }

  @Override
  public Path tuningFolder() {
    throw notTunable();
  }

  private InputException notTunable() {
    return InputException.in(file, "a grammar has nothing to tune; edit its rules' weights");
  }
}
