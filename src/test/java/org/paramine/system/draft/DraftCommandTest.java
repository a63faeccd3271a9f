package org.paramine.system.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paramine.io.ParamineException;
import org.paramine.io.Progress;
import org.paramine.text.Spaces;

@EnabledOnOs(OS.LINUX)
class DraftCommandTest {
  private static final List<String> LINES = List.of("one", "", "año");

  @TempDir Path folder;

  private static List<String> run(String command, List<String> lines) throws IOException {
    return new DraftCommand(command, null).drafts(lines, Progress.SILENT);
  }

  @Test
  void givesALineForALine() throws IOException {
    assertThat(run("sed 's/one/$HOME/'", LINES)).containsExactly("$HOME", "", "año");
    assertThat(run("cat", List.of("two\r\nlines"))).containsExactly("two lines");
    assertThat(run("printf 'a\\r\\n\\r\\nc'", LINES)).containsExactly("a", "", "c");
  }

  @ParameterizedTest
  @CsvSource({"cat", "sh -c 'tac | tac'", "sh -c 'seq 100000 >&2; cat'"})
  void streamsOfAnySizeDoNotBlock(String command) throws IOException {
    List<String> many = IntStream.range(0, 30_000).mapToObj(line -> "line " + line).toList();
    assertThat(run(command, many)).isEqualTo(many);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          no-such-engine ~ cannot start the engine no-such-engine
          sh -c 'cat; echo no >&2; echo model >&2; exit 3' ~ exit status 3 (it said: no model)
          grep . ~ wrote 2 lines for 3
          sed 1p ~ wrote 4 lines for 3
          sh -c 'while sleep 0.01; do echo; done' ~ wrote at least
          sh -c 'head -c 70000000 /dev/zero; sleep 60' ~ writes without end
          """)
  void aFailureIsOneClearLine(String command, String message) {
    assertThatThrownBy(() -> run(command, LINES))
        .isInstanceOf(ParamineException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("\n");
  }

  @Test
  void aHangEndsTheEngineAndItsChildren() throws IOException {
    Path ids = folder.resolve("ids");
    String command = "sh -c 'echo a; sleep 60 2>&- & echo $$ $! > %s; wait'".formatted(ids);
    var engine = new DraftCommand(command, Duration.ofSeconds(1));
    assertThatThrownBy(() -> engine.drafts(LINES, Progress.SILENT))
        .hasMessageContaining("hung for 1 s after 1 of 3 lines");
    assertThat(Spaces.split(Files.readString(ids))).hasSize(2).noneMatch(DraftCommandTest::runs);
  }

  @Test
  void aCrashLeavesNoOrphan() throws IOException {
    Path id = folder.resolve("id");
    assertThatThrownBy(() -> run("sh -c 'sleep 60 & echo $! > %s; exit 1'".formatted(id), LINES))
        .hasMessageContaining("exit status 1");
    assertThat(runs(Files.readString(id).strip())).isFalse();
  }

  /** A process that has ended may wait to be reaped, but has no program any more. */
  private static boolean runs(String id) {
    return Files.exists(Path.of("/proc", id, "exe"));
  }
}
