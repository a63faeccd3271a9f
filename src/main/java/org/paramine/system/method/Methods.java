package org.paramine.system.method;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paramine.io.InputException;

/**
 * The methods that a user chose for a system.
 *
 * @param preorderRules a rule file or the name of bundled rules; null to learn the order
 * @param chunker a trained chunker for the source, in place of the default
 * @param factors the steps of a factored system, in place of the default
 */
public record Methods(
    SystemKind kind,
    Set<Stage> stages,
    @Nullable String preorderRules,
    boolean chunkPhrases,
    @Nullable Path chunker,
    @Nullable String factors) {
  public static final Methods PHRASES =
      new Methods(SystemKind.PHRASE, Set.of(), null, false, null, null);

  public Methods {
    Set<Stage> ordered = EnumSet.noneOf(Stage.class);
    ordered.addAll(stages);
    if (preorderRules != null) {
      ordered.add(Stage.PREORDER);
    }
    stages = Collections.unmodifiableSet(ordered);
    boolean hasPhrases = kind == SystemKind.PHRASE || kind == SystemKind.FACTORED;
    refuseIf(chunkPhrases && !hasPhrases, "chunk-phrases", kind);
    refuseIf(stages.contains(Stage.CLAUSE_WALLS) && !hasPhrases, "clause-walls", kind);
    refuseIf(factors != null && kind != SystemKind.FACTORED, "factors", kind);
  }

  private static void refuseIf(boolean clashes, String option, SystemKind kind) {
    if (clashes) {
      throw new InputException(
          "%s does not apply to a %s system; leave it out, or choose another system"
              .formatted(option, kind));
    }
  }

  public Engine engine() {
    return kind.engine(stages);
  }
}
