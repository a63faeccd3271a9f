package org.paramine.system.method;

import java.io.IOException;
import org.paramine.io.InputException;
import org.paramine.smt.engine.Model;

/** Phrases with gaps, put together by a chart parser. */
final class HieroEngine implements Engine {
  @Override
  public Trained train(Training training) throws IOException {
    throw new InputException("this method is not built yet");
  }

  @Override
  public Model open(StoredSystem system) throws IOException {
    throw new InputException("this method is not built yet");
  }
}
