package org.paramine.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.paramine.testing.SharedData;

/** Runs bin/paramine and other JVMs as processes, since Spark is not on the tests' class path. */
final class Launcher {
  private static final List<String> OUTPUTS =
      List.of(
          "inputs.tsv",
          "documents.tsv",
          "corpus.tsv",
          "fragments.tsv",
          "rejected.tsv",
          "corpus.tmx",
          "lexicon.tsv",
          "report.html");

  private Launcher() {}

  static Process start(Path log, Map<String, String> environment, List<?> command)
      throws IOException {
    var builder = new ProcessBuilder(command.stream().map(String::valueOf).toList());
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().putAll(environment);
    return builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  static int finish(Process process) throws InterruptedException {
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("ends by itself").isTrue();
      return process.exitValue();
    } finally {
      stop(process);
    }
  }

  static void stop(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  /** The arguments that mine two real sites, which makes several lots. */
  static List<Object> mining(Path out, Object... more) {
    Stream<Object> common =
        Stream.of(
            "mine",
            SharedData.site("handbook", "de", false).resolve("site"),
            SharedData.site("handbook", "de", true).resolve("site"),
            "-s",
            "en",
            "-t",
            "de",
            "--out",
            out);
    return Stream.concat(common, Stream.of(more)).toList();
  }

  static void assertSameCorpus(Path out, Path expected) {
    assertThat(out.resolve("corpus.tsv").toFile()).size().isGreaterThan(1_000_000);
    for (String file : OUTPUTS) {
      assertThat(out.resolve(file)).hasSameBinaryContentAs(expected.resolve(file));
    }
  }
}
