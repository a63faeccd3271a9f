package org.paramine.text.token;

/** The sides on which a token touches its neighbours. */
record Attachment(boolean left, boolean right) {
  static final Attachment NONE = new Attachment(false, false);
  static final Attachment LEFT = new Attachment(true, false);
  static final Attachment RIGHT = new Attachment(false, true);
  static final Attachment BOTH = new Attachment(true, true);
}
