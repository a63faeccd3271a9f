package org.paramine.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paramine.align.document.search.Searcher;
import org.paramine.corpus.CorpusTsv;
import org.paramine.io.InputException;
import org.paramine.text.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "search",
    description = "Search indexed documents across languages, or a corpus as a concordance.",
    footer = {
      "",
      "Examples:",
      "  paramine search indices/NAME package manager --language de",
      "  paramine search indices/NAME --syntax '\"package manager\" -apt'"
    })
final class SearchCommand extends BaseCommand {
  @Parameters(
      index = "0",
      paramLabel = "INDEX",
      description = "A folder written by index or mine, or a workspace's indices/NAME.")
  private Path index;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "WORD",
      description = "The query, in either language.")
  private List<String> words;

  @Option(
      names = {"-l", "--language"},
      paramLabel = "L",
      description = "Find text in this language only.")
  private @Nullable Language language;

  @Option(
      names = {"-n", "--limit"},
      paramLabel = "N",
      description = "How many hits to show (default: 10).")
  private int limit = 10;

  @Option(
      names = "--syntax",
      description = "Read the query as Lucene syntax, and do not translate it.")
  private boolean syntax;

  @Override
  void run() throws IOException {
    if (limit < 1) {
      throw new InputException("--limit is " + limit + "; give 1 or more");
    }
    try (var searcher = new Searcher(index)) {
      List<Searcher.Hit> hits =
          searcher.search(new Searcher.Request(String.join(" ", words), syntax, language, limit));
      writeRow("score", searcher.columns());
      for (Searcher.Hit hit : hits) {
        writeRow(CorpusTsv.format(hit.score()), hit.values());
      }
      if (hits.isEmpty()) {
        progress().note("Nothing in the index matches the query");
      }
    }
  }

  private void writeRow(String score, List<String> values) throws IOException {
    CorpusTsv.writeRow(out(), Stream.concat(Stream.of(score), values.stream()).toList());
  }
}
