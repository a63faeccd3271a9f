package org.paramine.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.paramine.io.LineReader;
import org.paramine.io.Progress;
import org.paramine.syntax.format.SegmentReader;

class LinePipeTest {
  @Test
  @Timeout(60)
  void answersEachLineBeforeTheNextIsSent() throws Exception {
    Pipe questions = Pipe.open();
    Pipe answers = Pipe.open();
    FutureTask<Boolean> server = new FutureTask<>(() -> serve(questions, answers));
    new Thread(server).start();
    BufferedReader in = new BufferedReader(Channels.newReader(answers.source(), UTF_8));

    try (Writer out = Channels.newWriter(questions.sink(), UTF_8)) {
      for (int i = 0; i < 3; i++) {
        out.append("line\n").flush();
        assertThat(in.readLine()).isEqualTo("line " + i);
      }
    }

    assertThat(server.get()).isTrue();
  }

  private static boolean serve(Pipe questions, Pipe answers) throws IOException {
    var bytes = new BufferedInputStream(Channels.newInputStream(questions.source()));
    Path name = Path.of("pipe");
    try (SegmentReader in =
            SegmentReader.of(LineReader.of(bytes, name, Progress.SILENT), name, Progress.SILENT);
        Writer out = Channels.newWriter(answers.sink(), UTF_8)) {
      LinePipe.run(in, (line, index) -> line + " " + index, out, steps -> {});
    }
    return true;
  }
}
