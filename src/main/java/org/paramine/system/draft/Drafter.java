package org.paramine.system.draft;

import java.io.IOException;
import java.util.List;
import org.paramine.io.Progress;

/** Another translation engine, whose output is a draft to correct. */
public interface Drafter {
  /** A draft of each source segment. */
  List<String> drafts(List<String> source, Progress progress) throws IOException;
}
