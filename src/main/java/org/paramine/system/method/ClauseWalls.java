package org.paramine.system.method;

import java.io.IOException;
import org.paramine.io.InputException;
import org.paramine.smt.engine.Model;

/** Keeps another engine from reordering across clauses. */
record ClauseWalls(Engine inner) implements Engine {
  @Override
  public Trained train(Training training) throws IOException {
    throw new InputException("this method is not built yet");
  }

  @Override
  public Model open(StoredSystem system) throws IOException {
    throw new InputException("this method is not built yet");
  }
}
