package org.paramine.smt.translit;

import java.lang.Character.UnicodeScript;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paramine.text.Spelling;
import org.paramine.text.script.IndicScript;

/**
 * Renders words in a target script by all the means at hand: a character model, the mapping between
 * Indic scripts and, when those fail and the script is Latin, a romanisation. Thread-safe.
 *
 * @param model null if there was too little to learn from
 */
public record Speller(@Nullable CharacterModel model, UnicodeScript script, KnownWords known) {
  /** The mapping and the model count alike: one is exact, the other knows the languages' habits. */
  private static final double MAPPING_SHARE = 0.5;

  /** A speller that has only a model. */
  public static Speller of(CharacterModel model) {
    return new Speller(model, model.script(), KnownWords.NONE);
  }

  /** Whether some words of these scripts can be rendered without a model. */
  public static boolean needsNoModel(ForeignScripts foreign, UnicodeScript script) {
    return IndicScript.of(script).isPresent()
        && foreign.scripts().stream().anyMatch(each -> IndicScript.of(each).isPresent());
  }

  /** A word's renderings, best first; none if there is no way to write it. */
  public List<Transliteration> render(String word) {
    List<Transliteration> learnt = model == null ? List.of() : model.render(word, known);
    String mapped = IndicScript.of(script).map(indic -> indic.write(word)).orElse(word);
    if (!mapped.equals(word) && !mapped.isEmpty()) {
      return mixed(known.form(WordForms.fold(mapped)).orElse(mapped), learnt);
    }
    return learnt.isEmpty() && script == UnicodeScript.LATIN ? romanised(word) : learnt;
  }

  private static List<Transliteration> mixed(String mapped, List<Transliteration> learnt) {
    Map<String, Double> shares = new LinkedHashMap<>();
    shares.put(mapped, learnt.isEmpty() ? 1 : MAPPING_SHARE);
    for (Transliteration each : learnt) {
      shares.merge(each.text(), (1 - MAPPING_SHARE) * each.probability(), Double::sum);
    }
    return shares.entrySet().stream()
        .map(share -> new Transliteration(share.getKey(), share.getValue()))
        .sorted(Transliteration.BEST_FIRST)
        .toList();
  }

  /** How a Han character sounds depends on the language, which ICU takes to be Mandarin. */
  private List<Transliteration> romanised(String word) {
    if (Spelling.isLatin(word)
        || word.length() > WordPair.MAX_LETTERS
        || word.codePoints().anyMatch(Character::isIdeographic)) {
      return List.of();
    }
    String latin = Spelling.latin(word);
    if (latin.isEmpty()) {
      return List.of();
    }
    String cased = WordForms.isCapitalised(word) ? WordForms.capitalise(latin) : latin;
    return List.of(new Transliteration(known.form(latin).orElse(cased), 1));
  }
}
