package org.paramine.io;

/** The version of paramine itself. */
public final class Version {
  private Version() {}

  public static String current() {
    return Bundled.read(Version.class, "version.txt").strip();
  }
}
