package org.paramine.system.method;

import java.io.IOException;
import org.paramine.io.InputException;
import org.paramine.smt.engine.Model;

/** Phrase-based translation of words and their factors. */
final class FactoredEngine implements Engine {
  @Override
  public Trained train(Training training) throws IOException {
    throw new InputException("this method is not built yet");
  }

  @Override
  public Model open(StoredSystem system) throws IOException {
    throw new InputException("this method is not built yet");
  }
}
