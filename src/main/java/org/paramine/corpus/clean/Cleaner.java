package org.paramine.corpus.clean;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.paramine.corpus.SentencePair;
import org.paramine.io.Parallel;
import org.paramine.text.LanguagePair;
import org.paramine.text.Spaces;

/**
 * Applies the {@link Rule}s to one corpus, which may come in several parts: the cleaner remembers a
 * hash of each pair that it kept. Not thread-safe.
 */
public final class Cleaner {
  private static final long FNV_OFFSET = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;

  /** What can be told of a pair from its text alone. */
  private record Verdict(Optional<Rule> broken, long textHash, long wordingHash) {}

  private final CleaningSettings settings;
  private final Predicate<SentencePair> inWrongLanguage;
  private final LongSet keptTexts = new LongOpenHashSet();
  private final LongSet keptWordings = new LongOpenHashSet();

  private Cleaner(CleaningSettings settings, Predicate<SentencePair> inWrongLanguage) {
    this.settings = settings;
    this.inWrongLanguage = inWrongLanguage;
  }

  /** For a corpus of which nothing is known. */
  public static Cleaner of(LanguagePair languages, CleaningSettings settings) {
    return new Cleaner(settings, new LanguageCheck(languages)::findsAnyOther);
  }

  /**
   * For pairs just mined. Their scores have passed a threshold and their documents are in the right
   * languages; "Step 1" and "Step 2" are both worth having in a site's translation memory.
   */
  public static Cleaner forMining(LanguagePair languages) {
    return new Cleaner(
        CleaningSettings.DEFAULTS.without(EnumSet.of(Rule.LOW_SCORE, Rule.NEAR_DUPLICATE)),
        new LanguageCheck(languages)::findsSwapped);
  }

  public Cleaning clean(List<SentencePair> pairs) {
    LengthRatio ratio = new LengthRatio(pairs);
    // Sites repeat a third of their pairs, and identifying languages is slow.
    List<SentencePair> distinct = pairs.stream().map(Cleaner::bare).distinct().toList();
    Map<SentencePair, Verdict> verdicts = new ConcurrentHashMap<>();
    Parallel.forEach(
        distinct.size(), at -> verdicts.put(distinct.get(at), judge(distinct.get(at), ratio)));
    List<SentencePair> kept = new ArrayList<>();
    List<Rejection> rejected = new ArrayList<>();
    for (SentencePair pair : pairs) {
      Verdict verdict = Objects.requireNonNull(verdicts.get(bare(pair)));
      verdict
          .broken()
          .or(() -> lowScore(pair))
          .or(() -> repetition(verdict))
          .ifPresentOrElse(rule -> rejected.add(new Rejection(pair, rule)), () -> kept.add(pair));
    }
    return new Cleaning(kept, rejected);
  }

  private static SentencePair bare(SentencePair pair) {
    return SentencePair.of(pair.source(), pair.target());
  }

  private Verdict judge(SentencePair pair, LengthRatio ratio) {
    Wording source = Wording.of(pair.source());
    Wording target = Wording.of(pair.target());
    return new Verdict(
        EnumSet.allOf(Rule.class).stream()
            .filter(rule -> applies(rule) && breaks(rule, pair, source, target, ratio))
            .findFirst(),
        hash(Spaces.collapse(pair.source()), Spaces.collapse(pair.target())),
        hash(source.letters(), target.letters()));
  }

  private boolean breaks(
      Rule rule, SentencePair pair, Wording source, Wording target, LengthRatio ratio) {
    return switch (rule) {
      case EMPTY -> source.words().isEmpty() || target.words().isEmpty();
      case MOJIBAKE -> eitherSide(pair, Debris::hasMojibake);
      case MARKUP -> eitherSide(pair, Debris::hasMarkup);
      case UNTRANSLATED -> source.isCopyOf(target);
      case LENGTH -> eitherSide(pair, text -> text.length() > settings.maxLength());
      case RATIO -> ratio.excess(pair) > settings.maxRatio();
      case NUMBERS -> Numbers.differ(pair.source(), pair.target());
      case LANGUAGE -> inWrongLanguage.test(pair);
      case LOW_SCORE, DUPLICATE, NEAR_DUPLICATE -> false;
    };
  }

  private Optional<Rule> lowScore(SentencePair pair) {
    return Optional.of(Rule.LOW_SCORE)
        .filter(rule -> applies(rule) && pair.score() < settings.threshold());
  }

  private Optional<Rule> repetition(Verdict verdict) {
    boolean exact = keptTexts.contains(verdict.textHash());
    if (exact && applies(Rule.DUPLICATE)) {
      return Optional.of(Rule.DUPLICATE);
    }
    if (!exact && applies(Rule.NEAR_DUPLICATE) && !keptWordings.add(verdict.wordingHash())) {
      return Optional.of(Rule.NEAR_DUPLICATE);
    }
    keptTexts.add(verdict.textHash());
    return Optional.empty();
  }

  private boolean applies(Rule rule) {
    return settings.rules().contains(rule);
  }

  private static boolean eitherSide(SentencePair pair, Predicate<String> fault) {
    return fault.test(pair.source()) || fault.test(pair.target());
  }

  private static long hash(String source, String target) {
    return (source + "\t" + target)
        .chars()
        .asLongStream()
        .reduce(FNV_OFFSET, (hash, c) -> (hash ^ c) * FNV_PRIME);
  }
}
