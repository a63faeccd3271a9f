package org.paramine.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.testing.Cli;

class SparkIT {
  @TempDir Path folder;

  private int paramine(List<?> arguments) throws IOException, InterruptedException {
    List<?> command = Stream.concat(Stream.of("bin/paramine"), arguments.stream()).toList();
    return Launcher.finish(Launcher.start(folder.resolve("log"), Map.of(), command));
  }

  @Test
  void givesTheLocalCorpusByteForByte() throws IOException, InterruptedException {
    assertThat(Cli.run(Launcher.mining(folder.resolve("local")).toArray()).status()).isZero();

    int status = paramine(Launcher.mining(folder.resolve("spark"), "--spark", "local[2]"));

    String log = Files.readString(folder.resolve("log"));
    assertThat(status).as(log).isZero();
    assertThat(log).contains("Mining lots: 2 on Spark").doesNotContain("INFO", "WARN", "SLF4J");
    Launcher.assertSameCorpus(folder.resolve("spark"), folder.resolve("local"));
  }

  @Test
  void tellsOfAFaultInATaskInOneLine() throws IOException, InterruptedException {
    Path dictionary = Files.writeString(folder.resolve("words.index"), "honey\tA\tB\n");

    int status =
        paramine(
            List.of(
                "mine",
                "crawlers/sample-site",
                "-s",
                "en",
                "-t",
                "de",
                "--dictionary",
                dictionary,
                "--out",
                "file:" + folder.resolve("out"),
                "--spark",
                "local",
                "--quiet"));

    assertThat(Files.readAllLines(folder.resolve("log")))
        .last()
        .asString()
        .startsWith("paramine: ")
        .contains("words.index is only an index");
    assertThat(status).isEqualTo(2);
  }

  @Test
  void isNotInTheJarAndSaysWhatToInstall() throws IOException, InterruptedException {
    try (var jar = new JarFile("target/paramine.jar")) {
      assertThat(jar.stream().map(entry -> entry.getName()))
          .noneMatch(name -> name.matches("(org/apache/(spark|hadoop)|scala)/.*"));
    }
    List<Object> command =
        List.of(
            "java",
            "-jar",
            "target/paramine.jar",
            "run",
            "crawlers/sample.yaml",
            "--workspace",
            folder,
            "--spark",
            "local");

    assertThat(Launcher.finish(Launcher.start(folder.resolve("log"), Map.of(), command)))
        .isEqualTo(1);
    assertThat(Files.readAllLines(folder.resolve("log")))
        .singleElement()
        .asString()
        .contains("SPARK_HOME");
  }
}
