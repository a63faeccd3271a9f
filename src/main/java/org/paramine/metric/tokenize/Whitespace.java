package org.paramine.metric.tokenize;

import java.util.ArrayList;
import java.util.List;

/** What each reference scorer takes for a space. None agrees with Java's own definitions. */
public enum Whitespace {
  /** Python's, and so sacreBLEU's. */
  PYTHON,
  /** Unicode's, as in mteval: Python's without the separators U+001C to U+001F. */
  UNICODE,
  /** For scorers that read bytes. */
  ASCII;

  public boolean includes(int c) {
    if (c <= ' ') {
      return c == ' ' || (c >= '\t' && c <= '\r') || (c >= 0x1C && this == PYTHON);
    }
    return c >= 0x85 && this != ASCII && (c == 0x85 || Character.isSpaceChar(c));
  }

  public List<String> split(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || includes(text.charAt(i))) {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }

  public String stripTrailing(String text) {
    int end = text.length();
    while (end > 0 && includes(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }
}
