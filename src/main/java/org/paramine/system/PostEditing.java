package org.paramine.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.paramine.io.InputException;
import org.paramine.io.Progress;
import org.paramine.system.draft.Drafter;
import org.paramine.system.method.TrainingSettings;
import org.paramine.text.Language;
import org.paramine.text.LanguagePair;

/**
 * Statistical post-editing (Simard et al. 2007): a system from another engine's drafts to their
 * references, and so from the target language into itself. Its folder does not name the engine, so
 * that a stranger's model can never start a program.
 */
public final class PostEditing {
  private PostEditing() {}

  /** As {@link Trainer#train}, with the engine's drafts in place of the source. */
  public static TrainingSummary train(
      TrainingText text, Drafter engine, TrainingSettings settings, Path model, Progress progress)
      throws IOException {
    if (text.links() != null) {
      throw new InputException("--links are the source's, not the engine's; leave them out");
    }
    ModelFolder.FORMAT.checkReplaceable(model);
    List<String> drafts = engine.drafts(text.source(), progress);
    Language target = settings.languages().target();
    return Trainer.train(
        new TrainingText(drafts, text.target(), text.monolingual(), null),
        settings.with(new LanguagePair(target, target)),
        model,
        progress);
  }

  /** Whether the system takes drafts, rather than source text. */
  public static boolean isPostEditor(Path model, Progress progress) throws IOException {
    if (!(SystemStore.at(model) instanceof ModelFolder folder)) {
      return false;
    }
    LanguagePair languages = folder.languages(progress);
    return languages.source().equals(languages.target());
  }
}
