package org.paramine.smt.preorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paramine.smt.engine.Decoder;
import org.paramine.smt.engine.Derivation;
import org.paramine.smt.engine.Model;
import org.paramine.smt.engine.SearchSettings;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.engine.Wrapper;
import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.model.FeatureLayout;
import org.paramine.smt.model.Weights;

/**
 * Translates the best few orders of a sentence with a model of pre-ordered text. Their translations
 * compete, with the order's score as one more feature.
 */
public record PreorderedModel(Model inner, Preorderer preorderer) implements Wrapper {
  public static final FeatureGroup FEATURE = new FeatureGroup("Preorder0", 1);

  /** Each costs a decoding, and more than these add little. */
  private static final int ORDERS = 8;

  @Override
  public FeatureLayout layout() {
    return inner.layout().plus(FEATURE);
  }

  @Override
  public Decoder decoder(Weights weights, SearchSettings search) {
    FeatureLayout layout = inner.layout();
    Decoder decoder =
        inner.decoder(new Weights(layout, Arrays.copyOf(weights.values(), layout.size())), search);
    double weight = weights.values(FEATURE)[0];
    return (sentence, count) -> translate(sentence, count, decoder, weight);
  }

  private List<Derivation> translate(Sentence sentence, int count, Decoder decoder, double weight) {
    List<Derivation> found = new ArrayList<>();
    Set<Order> tried = new HashSet<>();
    for (Preorderer.Proposal proposal : preorderer.propose(sentence, ORDERS)) {
      MarkupKeeper.Reordered reordered = MarkupKeeper.reorder(sentence, proposal.order());
      if (tried.add(reordered.order())) {
        for (Derivation derivation : decoder.translate(reordered.sentence(), count)) {
          found.add(restore(derivation, reordered.order(), proposal.score(), weight));
        }
      }
    }
    found.sort(Comparator.comparingDouble(derivation -> -derivation.score()));
    Set<List<String>> seen = new HashSet<>();
    found.removeIf(derivation -> seen.size() == count || !seen.add(derivation.tokens()));
    return found;
  }

  private static Derivation restore(Derivation found, Order order, double value, double weight) {
    double[] features = Arrays.copyOf(found.features(), found.features().length + 1);
    features[features.length - 1] = value;
    return new Derivation(
        found.phrases().stream().map(order::restore).toList(),
        features,
        found.score() + weight * value);
  }
}
