package org.paramine.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.testing.Cli;

/** A real master and two workers on loopback. It takes minutes, so it runs only with -Dcluster. */
@EnabledIfSystemProperty(named = "cluster", matches = ".*")
class SparkClusterIT {
  private static final String HOST = "127.0.0.1";
  private static final Path LIBRARIES = Path.of("target/spark.classpath");

  @TempDir Path folder;
  private final List<Process> processes = new ArrayList<>();

  @AfterEach
  void stopAll() {
    processes.forEach(Launcher::stop);
  }

  @Test
  void aSubmittedJobOutlivesAWorker() throws IOException, InterruptedException {
    assertThat(Cli.run(Launcher.mining(folder.resolve("local")).toArray()).status()).isZero();
    installSpark();
    int port = freePort();
    String master = "spark://" + HOST + ":" + port;
    spark("master", List.of("master.Master", "--host", HOST, "--port", port, "--webui-port", 0));
    await("master", "New state: ALIVE");
    List<Process> workers = new ArrayList<>();
    for (String name : List.of("first", "second")) {
      workers.add(
          spark(
              name,
              List.of(
                  "worker.Worker",
                  "--host",
                  HOST,
                  "--webui-port",
                  0,
                  "--cores",
                  1,
                  "--memory",
                  "600m",
                  "--work-dir",
                  folder.resolve(name),
                  master)));
      await(name, "Successfully registered");
    }

    List<Object> submit =
        new ArrayList<>(
            List.of(
                "SparkSubmit",
                "--master",
                master,
                "--executor-memory",
                "600m",
                "--conf",
                "spark.driver.host=" + HOST,
                "--conf",
                "spark.ui.enabled=false",
                "target/paramine.jar"));
    submit.addAll(Launcher.mining(folder.resolve("spark")));
    Process job = spark("job", submit);
    await("job", "(?s)Mining lots: 2 on Spark.*Starting task 1\\.0");
    Launcher.stop(workers.get(0));

    assertThat(Launcher.finish(job)).as(log("job")).isZero();
    assertThat(log("job")).contains("Lost executor").containsPattern("Starting task \\d\\.1 ");
    Launcher.assertSameCorpus(folder.resolve("spark"), folder.resolve("local"));
  }

  /** Lays out the jars that the launcher resolves as Spark's own scripts expect them. */
  private void installSpark() throws IOException, InterruptedException {
    Launcher.finish(
        Launcher.start(
            folder.resolve("resolving.log"),
            Map.of(),
            List.of("bin/paramine", "mine", "--spark", "local", "--help")));
    Path jars = Files.createDirectories(folder.resolve("home/jars"));
    Files.createFile(folder.resolve("home/RELEASE"));
    for (String jar : Files.readString(LIBRARIES).strip().split(":")) {
      if (!jar.contains("slf4j-nop")) { // ours, which would silence the log that is waited for
        Files.createSymbolicLink(jars.resolve(Path.of(jar).getFileName()), Path.of(jar));
      }
    }
  }

  private Process spark(String name, List<?> classAndArguments) throws IOException {
    List<Object> command =
        new ArrayList<>(
            List.of(
                "java",
                "-Xmx1g",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                folder.resolve("home/jars") + "/*",
                "org.apache.spark.deploy." + classAndArguments.get(0)));
    command.addAll(classAndArguments.subList(1, classAndArguments.size()));
    Map<String, String> environment =
        Map.of("SPARK_HOME", folder.resolve("home").toString(), "SPARK_SCALA_VERSION", "2.13");
    processes.add(Launcher.start(folder.resolve(name + ".log"), environment, command));
    return processes.get(processes.size() - 1);
  }

  private void await(String name, String pattern) throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(Duration.ofMinutes(5));
    while (!Pattern.compile(pattern).matcher(log(name)).find()) {
      assertThat(Instant.now()).as(log(name)).isBefore(deadline);
      Thread.sleep(200);
    }
  }

  private String log(String name) throws IOException {
    return Files.readString(folder.resolve(name + ".log"));
  }

  private static int freePort() throws IOException {
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
