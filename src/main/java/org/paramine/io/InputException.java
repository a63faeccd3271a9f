package org.paramine.io;

import java.nio.file.Path;

/** Wrong usage or unusable input: trying again without changing it will not help. */
public class InputException extends ParamineException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A fault on one line of a file, counted from 1. */
  public static InputException at(Path file, long line, String message) {
    return new InputException(TextFiles.nameOf(file) + ":" + line + ": " + message);
  }

  /** A fault of a file as a whole. */
  public static InputException in(Path file, String message) {
    return new InputException(TextFiles.nameOf(file) + ": " + message);
  }
}
