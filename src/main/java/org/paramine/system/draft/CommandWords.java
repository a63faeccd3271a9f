package org.paramine.system.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.paramine.io.InputException;

/** Cuts a command into words at white space. Quotes group, and nothing else is special. */
final class CommandWords {
  private static final String QUOTES = "'\"";

  /** What a user would expect a shell to act on. */
  private static final Pattern OPERATOR = Pattern.compile("\\||;|&&?$|\\d?[<>]");

  private CommandWords() {}

  static List<String> of(String command) {
    List<String> words = new ArrayList<>();
    String rest = command.strip();
    while (!rest.isEmpty()) {
      StringBuilder word = new StringBuilder();
      int end = readWord(rest, word);
      if (OPERATOR.matcher(rest.substring(0, end)).lookingAt()) {
        throw new InputException(
            "the engine runs without a shell, so '%s' has no effect; put the command in a script"
                .formatted(word));
      }
      words.add(word.toString());
      rest = rest.substring(end).stripLeading();
    }
    if (words.isEmpty()) {
      throw new InputException("the engine's command is empty; name a program");
    }
    return words;
  }

  /** Appends the text's first word without its quotes, and returns where it ends. */
  private static int readWord(String text, StringBuilder word) {
    int at = 0;
    while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
      char next = text.charAt(at++);
      if (QUOTES.indexOf(next) < 0) {
        word.append(next);
        continue;
      }
      int closing = text.indexOf(next, at);
      if (closing < 0) {
        throw new InputException("the engine's command has an open " + next + "; close it");
      }
      word.append(text, at, closing);
      at = closing + 1;
    }
    return at;
  }
}
