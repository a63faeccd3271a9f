package org.paramine.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Text files that ship in the jar, beside the class that owns them. */
public final class Bundled {
  private Bundled() {}

  public static String read(Class<?> owner, String name) {
    return find(owner, name)
        .orElseThrow(() -> new IllegalStateException(name + " is missing from the jar"));
  }

  public static Optional<String> find(Class<?> owner, String name) {
    try (InputStream bytes = owner.getResourceAsStream(name)) {
      return bytes == null
          ? Optional.empty()
          : Optional.of(new String(bytes.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
