package org.paramine.system.method;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.paramine.io.AtomicFiles;
import org.paramine.smt.factor.word.Annotator;
import org.paramine.smt.factor.word.Factor;
import org.paramine.smt.factor.word.FactoredLanguage;
import org.paramine.smt.factor.word.Factors;
import org.paramine.smt.factor.word.WordList;
import org.paramine.syntax.Analysis;
import org.paramine.syntax.Word;
import org.paramine.syntax.tag.Tagger;
import org.paramine.text.Language;

/**
 * One language of a factored system in training.
 *
 * @param bundles its sentences with each word as a bundle of factors
 */
record FactoredSide(FactoredLanguage language, Half bundles) {
  private static final String WORDS = "factors.tsv";
  private static final String CLASSES = "classes.tsv";

  /** Present if the training text came with analyses. */
  private static final String ANALYSED = "analysed";

  /** The factors that a text can be given. */
  static Set<Factor> available(Language language, Half text) {
    Set<Factor> factors = EnumSet.of(Factor.SURFACE, Factor.LEMMA, Factor.SUFFIX, Factor.CLASS);
    List<Analysis> analyses = text.analyses();
    if (analyses == null
        ? Tagger.of(language).isPresent()
        : has(analyses, word -> word.tag() != null)) {
      factors.add(Factor.TAG);
    }
    if (analyses != null && has(analyses, word -> word.relation() != null)) {
      factors.add(Factor.RELATION);
    }
    return factors;
  }

  private static boolean has(List<Analysis> analyses, Predicate<Word> property) {
    return analyses.stream().flatMap(analysis -> analysis.words().stream()).anyMatch(property);
  }

  /** Gives a text its factors, and stores what is needed to give them to other text. */
  static FactoredSide learn(Language language, Half text, Path folder) throws IOException {
    ClassMap classes = ClassMap.learn(text.sentences(), text.words());
    List<Analysis> analyses = text.analyses();
    Annotator annotator =
        annotator(language, analyses != null, classes, text.words().counts(text.sentences()));
    Half bundles =
        Half.of(
            text.size(),
            line ->
                annotator.annotate(
                    text.tokens(line), analyses == null ? null : analyses.get(line)));
    WordList words = WordList.of(bundles.sentences(), bundles.words());
    words.write(folder.resolve(WORDS));
    classes.write(folder.resolve(CLASSES));
    if (analyses != null) {
      AtomicFiles.writeLines(folder.resolve(ANALYSED), List.of("The factors are the user's own."));
    }
    return new FactoredSide(new FactoredLanguage(annotator, words, analyses != null), bundles);
  }

  static FactoredLanguage read(Language language, Path folder) throws IOException {
    WordList words = WordList.read(folder.resolve(WORDS));
    Map<String, Integer> counts = new HashMap<>();
    words
        .counts()
        .forEach((word, count) -> counts.merge(Factor.SURFACE.of(word), count, Integer::sum));
    boolean wasAnalysed = Files.exists(folder.resolve(ANALYSED));
    ClassMap classes = ClassMap.read(folder.resolve(CLASSES));
    return new FactoredLanguage(
        annotator(language, wasAnalysed, classes, counts), words, wasAnalysed);
  }

  private static Annotator annotator(
      Language language, boolean isAnalysed, ClassMap classes, Map<String, Integer> counts) {
    return new Annotator(
        language, isAnalysed ? null : Tagger.of(language).orElse(null), classes, counts);
  }

  /** The sentences with each word as the key of some factors. */
  Half view(Factors factors) {
    return Half.of(bundles.size(), line -> factors.keys(bundles.tokens(line)));
  }
}
