package org.paramine.system.method;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What can be done to the text around an engine, from the innermost to the outermost. */
public enum Stage {
  SEGMENT,
  TRANSLITERATE,
  PREORDER,
  CLAUSE_WALLS;

  /** The stages whose switch is on. */
  public static Set<Stage> chosen(Map<Stage, Boolean> switches) {
    return switches.entrySet().stream()
        .filter(Map.Entry::getValue)
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  Engine around(Engine inner) {
    return switch (this) {
      case SEGMENT -> new Segmenting(inner);
      case TRANSLITERATE -> new Transliterating(inner);
      case PREORDER -> new Preordering(inner);
      case CLAUSE_WALLS -> new ClauseWalls(inner);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
