package org.paramine.text;

import com.ibm.icu.text.Transliterator;
import java.text.Normalizer;
import java.util.Locale;

/** Compares words across languages and scripts by how they are likely to sound. */
public final class Spelling {
  /** Letters that languages swap for each other. The first of a group names it in a key. */
  private static final String[] SOUND_GROUPS = {
    "aeiouyh", "pf", "bvw", "td", "kgq", "szcj", "nm", "rl"
  };

  private static final char VOWEL = 'a';
  private static final char[] GROUP_OF = groups();

  private static final float VOWEL_CHANGE = 0.3f;
  private static final float CONSONANT_CHANGE = 0.45f;
  private static final float VOWEL_WEIGHT = 0.35f;

  /** Loaded on first use, since text in the Latin script never needs it. */
  private static final class Romanizer {
    static final Transliterator ANY_TO_LATIN = Transliterator.getInstance("Any-Latin");
  }

  private Spelling() {}

  /** The word in the letters a to z and digits, letter by letter. */
  public static String latin(String word) {
    if (TextNormalizer.isAscii(word)) {
      return plain(word);
    }
    if (isLatin(word)) {
      return plain(Normalizer.normalize(word, Normalizer.Form.NFKD));
    }
    // ICU's Indic c is the "ch" of English, and its anusvara is most often heard as n.
    String romanized = Romanizer.ANY_TO_LATIN.transliterate(word);
    if (TextNormalizer.isIndic(word.charAt(0))) {
      romanized = romanized.replace("c", "ch").replace('ṁ', 'n');
    }
    romanized = romanized.replace("č", "ch").replace("š", "sh").replace("ž", "zh");
    return plain(Normalizer.normalize(romanized, Normalizer.Form.NFKD));
  }

  /** Whether the word starts with a letter of the Latin script. */
  public static boolean isLatin(String word) {
    return Character.UnicodeScript.of(word.codePointAt(0)) == Character.UnicodeScript.LATIN;
  }

  /** The word with a letter for each sound: no digraphs and no doubled letters. */
  public static String sounds(String word) {
    String letters =
        latin(word)
            .replace("tion", "sion")
            .replace("sch", "s")
            .replace("ph", "f")
            .replace("x", "ks")
            .replace("qu", "kv");
    var sounds = new StringBuilder(letters.length());
    for (int i = 0; i < letters.length(); i++) {
      char c = letters.charAt(i);
      char next = i + 1 < letters.length() ? letters.charAt(i + 1) : ' ';
      if (c == 'c' && next != 'h') {
        c = "eiy".indexOf(next) >= 0 ? 's' : 'k';
      }
      char last = sounds.isEmpty() ? VOWEL : sounds.charAt(sounds.length() - 1);
      boolean silent = c == 'h' && GROUP_OF[last] != VOWEL;
      if (!silent && (sounds.isEmpty() || c != last)) {
        sounds.append(c);
      }
    }
    return sounds.toString();
  }

  /** The consonants of a result of {@link #sounds}, similar ones made equal: a key for names. */
  public static String consonants(String sounds) {
    var key = new StringBuilder();
    for (int i = 0; i < sounds.length(); i++) {
      char group = GROUP_OF[sounds.charAt(i)];
      if (group != VOWEL) {
        key.append(group);
      }
    }
    return key.toString();
  }

  /**
   * How alike two results of {@link #sounds} are, from 0 to 1: an edit distance in which vowels and
   * related consonants cost little.
   */
  public static double similarity(String a, String b) {
    float[] costs = new float[b.length() + 1];
    for (int j = 0; j < b.length(); j++) {
      costs[j + 1] = costs[j] + weight(b.charAt(j));
    }
    float weightOfB = costs[b.length()];
    for (int i = 0; i < a.length(); i++) {
      char x = a.charAt(i);
      float diagonal = costs[0];
      costs[0] += weight(x);
      for (int j = 0; j < b.length(); j++) {
        char y = b.charAt(j);
        float changed = diagonal + change(x, y);
        float dropped = costs[j + 1] + weight(x);
        float added = costs[j] + weight(y);
        diagonal = costs[j + 1];
        float best = changed < dropped ? changed : dropped;
        costs[j + 1] = best < added ? best : added;
      }
    }
    float heavier = Math.max(costs[0], weightOfB);
    return heavier == 0 ? 0 : Math.max(0, 1 - costs[b.length()] / heavier);
  }

  private static float weight(char c) {
    return GROUP_OF[c] == VOWEL ? VOWEL_WEIGHT : 1;
  }

  private static float change(char x, char y) {
    if (x == y) {
      return 0;
    }
    if (GROUP_OF[x] != GROUP_OF[y]) {
      return 1;
    }
    return GROUP_OF[x] == VOWEL ? VOWEL_CHANGE : CONSONANT_CHANGE;
  }

  private static String plain(String text) {
    var letters = new StringBuilder(text.length());
    String lower = text.toLowerCase(Locale.ROOT);
    for (int i = 0; i < lower.length(); i++) {
      char c = lower.charAt(i);
      int stroked = "øłđıðþæœə".indexOf(c);
      if (stroked >= 0) {
        letters.append("oldidteee".charAt(stroked));
      } else if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
        letters.append(c);
      }
    }
    return letters.toString();
  }

  private static char[] groups() {
    char[] groups = new char['z' + 1];
    for (char c = 0; c < groups.length; c++) {
      groups[c] = c;
    }
    for (String group : SOUND_GROUPS) {
      group.chars().forEach(letter -> groups[letter] = group.charAt(0));
    }
    return groups;
  }
}
