package org.paramine.io;

/** A failure to tell the user of. The message is one line that names the cause and the remedy. */
public class ParamineException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ParamineException(String message) {
    super(message);
  }

  public ParamineException(String message, Throwable cause) {
    super(message, cause);
  }
}
