package org.paramine.metric.meteor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import net.sf.extjwnl.JWNLException;
import net.sf.extjwnl.data.Exc;
import net.sf.extjwnl.data.IndexWord;
import net.sf.extjwnl.data.POS;
import net.sf.extjwnl.dictionary.Dictionary;
import org.jspecify.annotations.Nullable;

/** The meanings of English words in WordNet 3.0, which is opened on first use. Thread-safe. */
final class Synonyms {
  /** WordNet's regular inflections, as ending and replacement: nouns, verbs, then adjectives. */
  private static final String[][] ENDINGS = {
    {"s", ""}, {"ses", "s"}, {"xes", "x"}, {"zes", "z"}, {"ches", "ch"}, {"shes", "sh"},
    {"men", "man"}, {"ies", "y"}, {"es", ""}, {"ed", "e"}, {"ed", ""}, {"ing", "e"},
    {"ing", ""}, {"er", ""}, {"est", ""}, {"er", "e"}, {"est", "e"}
  };

  private static final int SHORTEST_INFLECTED_WORD = 3;

  private @Nullable Dictionary dictionary;

  /** The synsets of a word and of its base form, in ascending order. */
  synchronized long[] synsets(String word) {
    try {
      LongStream.Builder synsets = LongStream.builder();
      for (String form : forms(word)) {
        for (IndexWord entry : entries(form)) {
          for (long offset : entry.getSynsetOffsets()) {
            synsets.add(offset << Byte.SIZE | entry.getPOS().getId());
          }
        }
      }
      return synsets.build().sorted().distinct().toArray();
    } catch (JWNLException e) {
      throw new IllegalStateException("cannot read the WordNet in the jar", e);
    }
  }

  /** The library's own search for base forms guesses too freely: it finds "bb" for "b2b". */
  private List<String> forms(String word) throws JWNLException {
    List<String> forms = new ArrayList<>(List.of(word));
    for (POS pos : POS.values()) {
      Exc irregular = dictionary().getException(pos, word);
      if (irregular != null) {
        forms.addAll(irregular.getExceptions());
      }
    }
    if (forms.size() > 1 || word.length() < SHORTEST_INFLECTED_WORD || word.endsWith("ss")) {
      return forms;
    }
    for (String[] ending : ENDINGS) {
      if (word.endsWith(ending[0])) {
        String base = word.substring(0, word.length() - ending[0].length()) + ending[1];
        if (!entries(base).isEmpty()) {
          return List.of(word, base);
        }
      }
    }
    return forms;
  }

  private List<IndexWord> entries(String lemma) throws JWNLException {
    List<IndexWord> entries = new ArrayList<>();
    for (POS pos : POS.values()) {
      IndexWord entry = lemma.isEmpty() ? null : dictionary().getIndexWord(pos, lemma);
      if (entry != null) {
        entries.add(entry);
      }
    }
    return entries;
  }

  private Dictionary dictionary() throws JWNLException {
    if (dictionary == null) {
      dictionary = Dictionary.getDefaultResourceInstance();
    }
    return dictionary;
  }
}
