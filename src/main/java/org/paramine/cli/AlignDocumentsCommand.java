package org.paramine.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.corpus.DocumentPair;
import org.paramine.mine.MiningFiles;
import org.paramine.mine.fragment.FragmentSettings;
import org.paramine.mine.select.SelectionSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "align-documents",
    description = "Pair the documents that translate each other or treat the same subject.",
    footer = {"", "Example:", "  paramine align-documents site/ -s en -t de > documents.tsv"})
final class AlignDocumentsCommand extends BaseCommand {
  @Mixin private PairingOptions pairing;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write the pairs here, not to standard output.")
  private @Nullable Path out;

  @Override
  void run() throws IOException {
    List<DocumentPair> pairs =
        pairing
            .job(SelectionSettings.DEFAULTS, FragmentSettings.DEFAULTS)
            .pairDocuments(progress());
    writeTo(out, text -> MiningFiles.writeDocuments(text, pairs));
    if (pairs.isEmpty()) {
      progress().warn("no document has a partner in the other language; a dictionary may help");
    }
  }
}
