package org.paramine.metric.compare;

/** The ways to ask whether two systems differ by more than chance. */
public enum PairedTest {
  RANDOMIZATION("approximate randomisation"),
  BOOTSTRAP("paired bootstrap resampling"),
  SIGN("sign test"),
  T("paired t-test");

  private final String title;

  PairedTest(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
