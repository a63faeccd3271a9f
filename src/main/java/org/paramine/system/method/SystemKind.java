package org.paramine.system.method;

import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;

/** The kinds of system, as {@code --system} names them. */
public enum SystemKind {
  PHRASE(PhraseEngine::new, "phrase pairs"),
  HIERO(HieroEngine::new, "word links"),
  SYNTAX(SyntaxEngine::new, "word links"),
  FACTORED(FactoredEngine::new, "phrase pairs"),
  EBMT(EbmtEngine::new, "examples");

  @SuppressWarnings("ImmutableEnumChecker") // A constructor.
  private final Supplier<Engine> engine;

  private final String entries;

  SystemKind(Supplier<Engine> engine, String entries) {
    this.engine = engine;
    this.entries = entries;
  }

  /** What a system of this kind stores, in words. */
  public String entries() {
    return entries;
  }

  /** Whether its decoder jumps between phrases, rather than fill a chart. */
  public boolean hasPhrases() {
    return this == PHRASE || this == FACTORED;
  }

  /** The engine of this kind, inside the given stages. */
  public Engine engine(Set<Stage> stages) {
    Engine wrapped = engine.get();
    for (Stage stage : Stage.values()) {
      wrapped = stages.contains(stage) ? stage.around(wrapped) : wrapped;
    }
    return wrapped;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
