package org.paramine.pipeline;

import java.util.Arrays;
import java.util.List;
import org.paramine.io.InputException;

/** Reads a project file's choice among constants. */
final class Choices {
  private Choices() {}

  static <T> T named(T[] constants, String name) {
    return Arrays.stream(constants)
        .filter(constant -> constant.toString().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "'%s' is unknown; choose one of %s".formatted(name, List.of(constants))));
  }
}
