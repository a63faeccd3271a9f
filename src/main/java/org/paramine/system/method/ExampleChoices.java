package org.paramine.system.method;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paramine.io.InputException;

/**
 * What a user chose for an example-based system.
 *
 * @param classes the user's table of equivalence classes
 */
public record ExampleChoices(boolean overlap, boolean generalization, @Nullable Path classes) {
  public static final ExampleChoices DEFAULT = new ExampleChoices(true, true, null);

  public ExampleChoices {
    if (classes != null && !generalization) {
      throw new InputException("classes are a way to generalise; leave out no-generalization");
    }
  }

  /** The options that differ from the default, as the user writes them. */
  List<String> options() {
    return Stream.of(
            overlap ? "" : "no-overlap",
            generalization ? "" : "no-generalization",
            classes == null ? "" : "classes")
        .filter(option -> !option.isEmpty())
        .toList();
  }
}
