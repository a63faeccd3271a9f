package org.paramine.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.paramine.cli.Main;

/** What a command did, run in this process. Arguments may be paths or numbers too. */
public record Cli(int status, String out, String err) {
  public static Cli run(Object... arguments) {
    return runWithInput("", arguments);
  }

  public static Cli runWithInput(String input, Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    InputStream original = System.in;
    System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
    try {
      int status = Main.run(words, new PrintWriter(out), new PrintWriter(err));
      return new Cli(status, out.toString(), err.toString());
    } finally {
      System.setIn(original);
    }
  }
}
