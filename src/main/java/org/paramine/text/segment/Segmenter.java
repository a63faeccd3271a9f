package org.paramine.text.segment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Splits the rare and unknown words of one language into parts that its corpus knows. It learns
 * from word counts alone. Thread-safe.
 */
public final class Segmenter {
  /** Splits nothing, and only protects tokens that hold the {@link JoinMarks}. */
  public static final Segmenter NONE = learn(Map.of(), Set.of());

  private final StemList stemList;

  private Segmenter(StemList stemList) {
    this.stemList = stemList;
  }

  /**
   * Learns from the counts of a text's tokens.
   *
   * @param names tokens that stay whole, such as those that the other language has too
   */
  public static Segmenter learn(Map<String, Integer> counts, Set<String> names) {
    return new Segmenter(StemList.learn(counts, names));
  }

  public static Segmenter read(Path file) throws IOException {
    return new Segmenter(StemList.read(file));
  }

  public void write(Path file) throws IOException {
    stemList.write(file);
  }

  /**
   * For text to be translated: the known words that a token is made of, without their links, and
   * its suffixes if they are asked for.
   */
  public List<String> simplify(String token, boolean withSuffixes) {
    List<String> parts = new ArrayList<>();
    for (Morph morph : stemList.split(token)) {
      if (morph.kind() == Morph.Kind.STEM) {
        parts.add(morph.word());
      } else if (morph.kind() == Morph.Kind.SUFFIX && withSuffixes) {
        parts.add(JoinMarks.sourceSuffix(morph.letters()));
      }
    }
    return parts.isEmpty() ? List.of(JoinMarks.escape(token)) : parts;
  }

  /**
   * For translations: marked parts from which {@link JoinMarks#join} makes the very token again.
   */
  public List<String> split(String token) {
    List<Morph> morphs = stemList.split(token);
    boolean keepsPlaces = Letters.fold(token).length() == token.length();
    List<String> parts = keepsPlaces ? marked(token, morphs) : List.of();
    return JoinMarks.join(parts).equals(List.of(token)) ? parts : List.of(JoinMarks.escape(token));
  }

  private static List<String> marked(String token, List<Morph> morphs) {
    List<String> parts = new ArrayList<>();
    int head = morphs.stream().map(Morph::kind).toList().lastIndexOf(Morph.Kind.STEM);
    int start = 0;
    int end = 0;
    for (int i = 0; i < morphs.size(); i++) {
      Morph morph = morphs.get(i);
      end += morph.letters().length();
      if (i < head && morphs.get(i + 1).kind() == Morph.Kind.LINK) {
        continue;
      }
      String letters = token.substring(start, end);
      if (i == head) {
        parts.add(start > 0 && morph.word().equalsIgnoreCase(letters) ? morph.word() : letters);
      } else {
        parts.add(i < head ? JoinMarks.modifier(letters) : JoinMarks.suffix(letters));
      }
      start = end;
    }
    return parts;
  }
}
