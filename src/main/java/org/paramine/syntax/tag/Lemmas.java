package org.paramine.syntax.tag;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.lemmatizer.LemmatizerModel;
import org.jspecify.annotations.Nullable;

/**
 * Apache OpenNLP's lemma model for English, asked without context, so that a word with a given tag
 * always has the same lemma.
 */
final class Lemmas {
  private static final String RESOURCE = "/opennlp-en-ud-ewt-lemmas-1.3-2.5.4.bin";
  private static final Set<String> INFLECTED = Set.of("NOUN", "VERB", "AUX", "ADJ");

  private final Map<String, String> known = new HashMap<>();
  private @Nullable LemmatizerME model;

  synchronized String of(String word, String tag) {
    if (!INFLECTED.contains(tag) || !isAlphabetic(word)) {
      return word;
    }
    return known.computeIfAbsent(tag + " " + word, key -> ask(word, tag));
  }

  private String ask(String word, String tag) {
    if (model == null) {
      model = load();
    }
    String lemma = model.lemmatize(new String[] {word}, new String[] {tag})[0];
    // The model predicts edits, and those of fused words leave "can+not" or "_".
    return isAlphabetic(lemma) ? lemma : word;
  }

  private static boolean isAlphabetic(String word) {
    return !word.isEmpty() && word.chars().allMatch(c -> Character.isLetter(c) || c == '-');
  }

  private static LemmatizerME load() {
    try (InputStream bytes = Objects.requireNonNull(Lemmas.class.getResourceAsStream(RESOURCE))) {
      return new LemmatizerME(new LemmatizerModel(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
