package org.paramine.smt.preorder.rules;

/** A fault in one rule; whoever knows its file and line adds them. */
final class BadRule extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadRule(String message) {
    super(message);
  }
}
