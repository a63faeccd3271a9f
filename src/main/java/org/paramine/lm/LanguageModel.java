package org.paramine.lm;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.paramine.io.AtomicFiles;
import org.paramine.io.Progress;
import org.paramine.text.Vocabulary;

/**
 * A back-off n-gram model. A state and a word go in; a log10 probability and the next state come
 * out. A state is one int, and equal states score every continuation alike. Thread-safe.
 */
public final class LanguageModel {
  private final Vocabulary vocabulary;
  private final Trie trie;

  LanguageModel(Vocabulary vocabulary, Trie trie) {
    this.vocabulary = vocabulary;
    this.trie = trie;
  }

  /** Maps a binary model into memory, or loads an ARPA file, whichever the file is. */
  public static LanguageModel read(Path file, Progress progress) throws IOException {
    return BinaryFormat.matches(file) ? BinaryFormat.read(file) : ArpaReader.read(file, progress);
  }

  /** Writes the binary form. */
  public void write(Path file) throws IOException {
    BinaryFormat.write(vocabulary, trie, file);
  }

  /** Writes the ARPA form, compressed if the file's name says so. */
  public void writeArpa(Path file) throws IOException {
    AtomicFiles.write(file, this::writeArpaTo);
  }

  public void writeArpaTo(Writer out) throws IOException {
    new ArpaWriter(vocabulary, trie, out).writeModel();
  }

  public int order() {
    return trie.order();
  }

  /** The id of a word of a text: {@link #unknownId} if the model lacks it. */
  public int id(String word) {
    return Symbols.inText(vocabulary.id(word));
  }

  public int unknownId() {
    return Symbols.UNKNOWN;
  }

  /** The id of the end of a sentence. */
  public int endId() {
    return Symbols.END;
  }

  /** The state at the start of a sentence. */
  public int beginState() {
    return trie.stateAfter(Symbols.BEGIN);
  }

  /** The state when the preceding words are not known. */
  public int emptyState() {
    return Trie.NONE;
  }

  /**
   * Scores a word without allocating. Unpack the result with {@link #logProbability} and {@link
   * #nextState}.
   */
  public long step(int state, int word) {
    return trie.step(state, word);
  }

  /** The log10 probability in the result of {@link #step}. */
  public static float logProbability(long step) {
    return Float.intBitsToFloat((int) (step >>> Integer.SIZE));
  }

  /** The state in the result of {@link #step}. */
  public static int nextState(long step) {
    return (int) step;
  }

  /** Scores pieces of text whose states lie at {@code offset} of their arrays. */
  public TextPieces pieces(int offset) {
    return new TextPieces(this, trie, offset);
  }

  /** The log10 probability of a whole sentence, its end included. */
  public double score(List<String> sentence) {
    return Perplexity.of(this, sentence).logProbability();
  }
}
