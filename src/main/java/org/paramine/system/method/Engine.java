package org.paramine.system.method;

import java.io.IOException;
import org.paramine.smt.engine.Model;

/** A way of translating. One that changes the text, such as pre-ordering, wraps another. */
public interface Engine {
  /** Writes its models into the training's folder. */
  Trained train(Training training) throws IOException;

  Model open(StoredSystem system) throws IOException;
}
