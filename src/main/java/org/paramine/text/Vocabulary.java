package org.paramine.text;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers words from 0 in the order first seen. Many threads may read it while none adds. */
public final class Vocabulary {
  public static final int ABSENT = -1;

  private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();
  private final List<String> words = new ArrayList<>();

  public int intern(String word) {
    int id = id(word);
    if (id == ABSENT) {
      id = words.size();
      ids.put(word, id);
      words.add(word);
    }
    return id;
  }

  public int[] intern(List<String> sentence) {
    int[] interned = new int[sentence.size()];
    for (int i = 0; i < interned.length; i++) {
      interned[i] = intern(sentence.get(i));
    }
    return interned;
  }

  /** The word's number, or {@link #ABSENT}. */
  public int id(String word) {
    return ids.getOrDefault(word, ABSENT);
  }

  public String word(int id) {
    return words.get(id);
  }

  /** How often each word occurs in sentences of these ids; one that never does is left out. */
  public Map<String, Integer> counts(List<int[]> sentences) {
    Map<String, Integer> counts = new HashMap<>();
    for (int[] sentence : sentences) {
      for (int id : sentence) {
        counts.merge(word(id), 1, Integer::sum);
      }
    }
    return counts;
  }

  public int size() {
    return words.size();
  }
}
