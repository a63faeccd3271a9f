package org.paramine.smt.segment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.paramine.smt.engine.Decoder;
import org.paramine.smt.engine.Derivation;
import org.paramine.smt.engine.Model;
import org.paramine.smt.engine.SearchSettings;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.engine.Wrapper;
import org.paramine.smt.model.Weights;
import org.paramine.syntax.Analysis;
import org.paramine.text.segment.JoinMarks;
import org.paramine.text.segment.Segmenter;

/**
 * A model of split words that takes and gives whole ones. {@code source} splits a word of the
 * input.
 */
public record SegmentedModel(Model inner, Function<String, List<String>> source, Segmenter target)
    implements Wrapper {
  @Override
  public Decoder decoder(Weights weights, SearchSettings search) {
    Decoder decoder = inner.decoder(weights, search);
    return (sentence, count) -> {
      SplitWords split = new SplitWords(sentence.tokens(), source);
      Map<List<String>, Derivation> distinct = new LinkedHashMap<>();
      for (Derivation found : decoder.translate(moved(sentence, split), count)) {
        Derivation joined = joined(found, split);
        distinct.putIfAbsent(joined.tokens(), joined);
      }
      return List.copyOf(distinct.values());
    };
  }

  private Sentence moved(Sentence sentence, SplitWords split) {
    List<Sentence.Given> given = new ArrayList<>();
    for (Sentence.Given each : sentence.given()) {
      given.add(
          new Sentence.Given(
              split.start(each.start()),
              split.start(each.end()),
              new SplitWords(each.translation(), target::split).parts(),
              each.probability(),
              each.isForced()));
    }
    Analysis analysis = sentence.analysis();
    return new Sentence(
        split.parts(),
        given,
        analysis == null ? null : split.moved(analysis),
        split.moved(sentence.constraints()));
  }

  /** Neighbouring phrases that share a word, on either side, become one. */
  private static Derivation joined(Derivation derivation, SplitWords split) {
    List<Derivation.Phrase> phrases = new ArrayList<>();
    for (Derivation.Phrase ofParts : derivation.phrases()) {
      int start = split.wordOf(ofParts.start());
      int end = ofParts.end() > ofParts.start() ? split.wordOf(ofParts.end() - 1) + 1 : start;
      Derivation.Phrase phrase = new Derivation.Phrase(start, end, ofParts.target());
      if (!phrases.isEmpty() && shareWord(phrases.get(phrases.size() - 1), phrase)) {
        phrase = merged(phrases.remove(phrases.size() - 1), phrase);
      }
      phrases.add(phrase);
    }
    phrases.replaceAll(p -> new Derivation.Phrase(p.start(), p.end(), JoinMarks.join(p.target())));
    return new Derivation(phrases, derivation.features(), derivation.score());
  }

  private static boolean shareWord(Derivation.Phrase first, Derivation.Phrase second) {
    List<String> before = first.target();
    List<String> after = second.target();
    return (first.start() < second.end() && second.start() < first.end())
        || (!before.isEmpty()
            && !after.isEmpty()
            && JoinMarks.joins(before.get(before.size() - 1), after.get(0)));
  }

  private static Derivation.Phrase merged(Derivation.Phrase first, Derivation.Phrase second) {
    return new Derivation.Phrase(
        Math.min(first.start(), second.start()),
        Math.max(first.end(), second.end()),
        Stream.concat(first.target().stream(), second.target().stream()).toList());
  }
}
