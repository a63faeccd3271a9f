package org.paramine.smt.translit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.paramine.smt.decode.PhraseModel;
import org.paramine.smt.engine.Decoder;
import org.paramine.smt.engine.Derivation;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.engine.Sentence.Given;
import org.paramine.smt.phrase.VerbatimGuard;

/** The decoder of a {@link TransliteratedModel}. */
final class TransliteratingDecoder implements Decoder {
  /** The most renderings of a word that the search chooses among. */
  private static final int OFFERS = 8;

  /** Low enough that a longer phrase which covers the word wins, yet above a copy of the word. */
  private static final double BASE_SCORE = PhraseModel.UNKNOWN_WORD_SCORE / 2;

  /**
   * A rendering with less than this share of the best one's probability is alike only by chance.
   */
  private static final double MIN_SHARE = 1e-4;

  /** Holds the cache to a few tens of megabytes. */
  private static final int MAX_CACHED_WORDS = 50_000;

  private static final Pattern DIGITS = Pattern.compile("\\p{Nd}+");

  private final Decoder inner;
  private final ForeignScripts foreign;
  private final Speller speller;
  private final double[] weights;
  private final Map<String, List<Offer>> cache = new ConcurrentHashMap<>();

  private record Offer(String text, double logProbability, int known, boolean isForced) {}

  TransliteratingDecoder(Decoder inner, ForeignScripts foreign, Speller speller, double[] weights) {
    this.inner = inner;
    this.foreign = foreign;
    this.speller = speller;
    this.weights = weights;
  }

  @Override
  public List<Derivation> translate(Sentence sentence, int count) {
    List<List<Offer>> offers = offers(sentence);
    List<Given> given = new ArrayList<>(sentence.given());
    for (int word = 0; word < offers.size(); word++) {
      for (Offer offer : offers.get(word)) {
        double probability = Math.exp(BASE_SCORE + score(offer));
        given.add(new Given(word, word + 1, List.of(offer.text), probability, offer.isForced));
      }
    }
    Sentence offered =
        new Sentence(sentence.tokens(), given, sentence.analysis(), sentence.constraints());
    return inner.translate(offered, count).stream()
        .map(found -> withFeatures(found, offers))
        .toList();
  }

  /** For each token. What the user has translated needs none. */
  private List<List<Offer>> offers(Sentence sentence) {
    List<List<Offer>> offers =
        new ArrayList<>(sentence.tokens().stream().map(this::offers).toList());
    for (Given given : sentence.given()) {
      Collections.fill(offers.subList(given.start(), given.end()), List.of());
    }
    return offers;
  }

  private List<Offer> offers(String token) {
    if (!foreign.occurIn(token) || VerbatimGuard.isAddress(token)) {
      return List.of();
    }
    List<Offer> offers = cache.get(token);
    if (offers == null) {
      offers = offersIfUnknown(token);
      if (cache.size() >= MAX_CACHED_WORDS) {
        cache.clear();
      }
      cache.put(token, offers);
    }
    return offers;
  }

  /** Asks the decoder itself, as each kind of system has its own ways to know a word. */
  private List<Offer> offersIfUnknown(String token) {
    Derivation alone = inner.translate(Sentence.of(List.of(token)), 1).get(0);
    if (alone.tokens().stream().noneMatch(foreign::occurIn)) {
      return List.of();
    }
    // A system that copies without penalty would prefer its copy to any offer.
    return renderings(token, alone.score() > BASE_SCORE);
  }

  private List<Offer> renderings(String token, boolean isForced) {
    String readable = DIGITS.matcher(token).replaceAll(run -> VerbatimGuard.copyOf(run.group()));
    List<Transliteration> all =
        Transliteration.ofText(
            readable,
            word -> foreign.occurIn(word) ? speller.render(word) : List.of(),
            CharacterModel.MAX_RENDERINGS);
    double least = MIN_SHARE * all.get(0).probability();
    return all.stream()
        .filter(each -> !each.text().equals(readable) && each.probability() > least)
        .map(each -> offer(each, isForced))
        .sorted(Comparator.comparingDouble(this::score).reversed())
        .limit(OFFERS)
        .toList();
  }

  private Offer offer(Transliteration rendering, boolean isForced) {
    boolean known = speller.known().form(WordForms.fold(rendering.text())).isPresent();
    return new Offer(rendering.text(), Math.log(rendering.probability()), known ? 1 : 0, isForced);
  }

  private double score(Offer offer) {
    return weights[0] * offer.logProbability + weights[1] * offer.known;
  }

  /** The score has the offers' share already; their feature values are found from the phrases. */
  private static Derivation withFeatures(Derivation found, List<List<Offer>> offers) {
    int first = found.features().length;
    double[] features = Arrays.copyOf(found.features(), first + TransliteratedModel.FEATURE.size());
    for (Derivation.Phrase phrase : found.phrases()) {
      if (phrase.end() == phrase.start() + 1) {
        for (Offer offer : offers.get(phrase.start())) {
          if (phrase.target().equals(List.of(offer.text))) {
            features[first] += offer.logProbability;
            features[first + 1] += offer.known;
          }
        }
      }
    }
    return new Derivation(found.phrases(), features, found.score());
  }
}
