package org.paramine.syntax.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paramine.io.InputException;
import org.paramine.io.LineReader;
import org.paramine.io.LineSource;
import org.paramine.io.Progress;
import org.paramine.io.TextFiles;
import org.paramine.text.Spaces;

/**
 * Cuts a text into segments: its lines if it is plain, else its sentences in the {@link Notation}
 * that its first lines show. A segment from a pipe is returned as soon as it has arrived.
 */
public final class SegmentReader implements LineSource {
  /** Several sentences in any notation. */
  private static final int SAMPLE_LINES = 200;

  /** Thousands of words. More means that a bracket or a blank line is missing. */
  private static final int MAX_SEGMENT_CHARS = 1 << 20;

  private final LineReader lines;
  private final Path file;
  private final Progress progress;
  private final Deque<String> ahead = new ArrayDeque<>();
  private @Nullable Notation notation;
  private boolean isSettled;
  private long linesTaken;
  private long firstLine;
  private boolean blankLinesSeparate;
  private int factors;
  private boolean hasWarned;

  private SegmentReader(LineReader lines, Path file, Progress progress) {
    this.lines = lines;
    this.file = file;
    this.progress = progress;
  }

  /** Opens a file, or standard input for {@code -}. */
  public static SegmentReader open(Path file, Progress progress) throws IOException {
    return of(LineReader.open(file, progress), file, progress);
  }

  /** Reads lines that messages will call {@code name}. */
  public static SegmentReader of(LineReader lines, Path name, Progress progress) {
    return new SegmentReader(lines, name, progress);
  }

  public static List<String> readAll(Path file, Progress progress) throws IOException {
    try (SegmentReader reader = open(file, progress)) {
      List<String> segments = new ArrayList<>();
      for (String segment = reader.next(); segment != null; segment = reader.next()) {
        segments.add(segment);
      }
      return segments;
    }
  }

  /** The next segment, or null after the last. An annotated one is known to be well-formed. */
  @Override
  public @Nullable String next() throws IOException {
    if (!isSettled && ahead.isEmpty()) {
      inspect();
    }
    String line = take();
    while (line != null && line.isBlank() && blankLinesSeparate) {
      line = take();
    }
    firstLine = linesTaken;
    if (line == null || line.isBlank()) {
      return line;
    }
    if (notation == null) {
      return plain(line);
    }
    return switch (notation) {
      case BRACKETS -> tree(line);
      case CONLLU -> block(line);
      case FACTORS -> factored(line);
    };
  }

  /** Makes errors that name this file and the first line of the segment last returned. */
  public Function<String, InputException> errors() {
    long line = firstLine;
    return message -> InputException.at(file, line, message);
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  /** Looks at the lines that have arrived, and waits for more only inside a sentence. */
  private void inspect() throws IOException {
    List<String> sample = new ArrayList<>();
    long chars = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      sample.add(line);
      chars += line.length();
      boolean isEnough = sample.size() >= SAMPLE_LINES && !Conllu.isComment(line);
      if (isEnough || chars > MAX_SEGMENT_CHARS || !(lines.isReady() || isUnfinished(sample))) {
        break;
      }
    }
    ahead.addAll(sample);
    notation = Notation.of(sample);
    isSettled = notation != null || sample.size() >= SAMPLE_LINES;
    blankLinesSeparate =
        notation == Notation.CONLLU || (notation == Notation.BRACKETS && isSpread(sample));
  }

  private static boolean isUnfinished(List<String> sample) {
    return Brackets.isOpening(sample.get(0))
        ? sample.stream().mapToInt(Brackets::balance).sum() > 0
        : Conllu.isStandardComment(sample.get(0)) && sample.stream().allMatch(Conllu::isComment);
  }

  private static boolean isSpread(List<String> sample) {
    return sample.stream()
        .anyMatch(line -> Brackets.startsTree(line) && Brackets.balance(line) > 0);
  }

  private String plain(String line) {
    if (Brackets.isOpening(line)
        || (line.startsWith("1\t") && Conllu.isRow(line))
        || (line.contains("|") && FactoredLine.isTelling(Spaces.split(line)))) {
      warnOnce("looks like a parser's output, but most lines do not; all is read as text");
    }
    return line;
  }

  private String tree(String first) throws IOException {
    if (!Brackets.startsTree(first)) {
      warnOnce("is no tree; this line and others like it are read as plain text");
      return first;
    }
    StringBuilder tree = new StringBuilder(first);
    int open = Brackets.balance(first);
    while (open > 0) {
      String line = take();
      if (line == null) {
        break;
      }
      append(tree, line, "the tree does not end; check its brackets");
      open += Brackets.balance(line);
      blankLinesSeparate = true;
    }
    return checked(Notation.BRACKETS, tree.toString());
  }

  private @Nullable String block(String first) throws IOException {
    StringBuilder block = new StringBuilder();
    boolean isSentence = false;
    String line = first;
    while (line != null && !(line.isBlank() && isSentence)) {
      isSentence |= !line.isBlank() && Conllu.isOfSentence(line);
      append(block, line, "the sentence does not end; put a blank line after each");
      line = take();
    }
    return isSentence ? checked(Notation.CONLLU, block.toString()) : null;
  }

  private String factored(String line) {
    List<String> tokens = Spaces.split(line);
    if (line.indexOf('|') < 0) {
      warnOnce("has no factors; this line and others like it are read as plain text");
      return line;
    }
    String segment = checked(Notation.FACTORS, line);
    int found = FactoredLine.factorsOfEach(tokens);
    if (factors > 0 && found != factors) {
      throw InputException.at(
          file,
          firstLine,
          "the words have %d factors, and those before %d; give all the same"
              .formatted(found, factors));
    }
    factors = found;
    return segment;
  }

  private void append(StringBuilder segment, String line, String ifTooLong) {
    if (segment.length() + line.length() > MAX_SEGMENT_CHARS) {
      throw InputException.at(file, firstLine, ifTooLong);
    }
    segment.append(segment.isEmpty() ? "" : "\n").append(line);
  }

  private String checked(Notation written, String text) {
    try {
      if (!written.parse(text).words().isEmpty()) {
        return written.segment(text);
      }
    } catch (Malformed e) {
      throw InputException.at(file, firstLine + e.line, String.valueOf(e.getMessage()));
    }
    warnOnce("has no words, as when a parser fails; this sentence and others like it are blank");
    return "";
  }

  private void warnOnce(String message) {
    if (!hasWarned) {
      progress.warn(TextFiles.nameOf(file) + ":" + firstLine + ": " + message);
    }
    hasWarned = true;
  }

  private @Nullable String take() throws IOException {
    String line = ahead.isEmpty() ? lines.next() : ahead.remove();
    linesTaken++;
    return line;
  }
}
