package org.paramine.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.paramine.pipeline.MiningJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "mine",
    description = "Turn web sites or documents in two languages into a parallel corpus.",
    footer = {
      "",
      "Examples:",
      "  paramine mine https://example.org/ -s en -t de --out corpus",
      "  paramine mine en.jsonl hi.jsonl -s en -t hi --dictionary en-hi.tsv --out corpus"
    })
final class MineCommand extends BaseCommand {
  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "DIR",
      description = "Folder for the corpus, the report and all else.")
  private Path out;

  @Mixin private PairingOptions pairing;
  @Mixin private SelectionOptions selection;
  @Mixin private FragmentOptions fragments;

  @Override
  void run() throws IOException {
    pairing
        .job(selection.settings(), fragments.settings())
        .run(new MiningJob.Folders(out.resolve("crawl"), out.resolve("index"), out), progress());
  }
}
