package org.paramine.system.method;

import java.io.IOException;
import org.paramine.io.InputException;
import org.paramine.smt.engine.Model;

/** Puts the source into the target's order for another engine. */
record Preordering(Engine inner) implements Engine {
  @Override
  public Trained train(Training training) throws IOException {
    throw new InputException("this method is not built yet");
  }

  @Override
  public Model open(StoredSystem system) throws IOException {
    throw new InputException("this method is not built yet");
  }
}
