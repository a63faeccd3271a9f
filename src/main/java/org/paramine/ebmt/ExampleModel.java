package org.paramine.ebmt;

import java.util.ArrayList;
import java.util.List;
import org.paramine.ebmt.match.ExampleBase;
import org.paramine.ebmt.match.TemplateTarget;
import org.paramine.smt.decode.PhraseModel;
import org.paramine.smt.engine.Decoder;
import org.paramine.smt.engine.Derivation;
import org.paramine.smt.engine.Model;
import org.paramine.smt.engine.SearchSettings;
import org.paramine.smt.feature.Distortion;
import org.paramine.smt.feature.Feature;
import org.paramine.smt.feature.LexicalReordering;
import org.paramine.smt.feature.Penalty;
import org.paramine.smt.feature.PhraseEvidence;
import org.paramine.smt.feature.TableScores;
import org.paramine.smt.feature.TargetModel;
import org.paramine.smt.model.FeatureGroup;
import org.paramine.smt.model.FeatureLayout;
import org.paramine.smt.model.Weights;
import org.paramine.text.LanguagePair;

/**
 * Translates by examples. For each sentence it puts the translations of all matches into a lattice,
 * which the phrase decoder searches.
 *
 * @param targetModels the language models
 * @param rewardsOverlap whether fragments that other matches overlap are preferred
 */
public record ExampleModel(
    LanguagePair languages,
    ExampleBase base,
    List<TargetModel> targetModels,
    boolean rewardsOverlap)
    implements Model {
  /** The same model with more examples, given as tokens. */
  public ExampleModel plus(List<List<String>> sources, List<List<String>> targets) {
    return new ExampleModel(languages, base.plus(sources, targets), targetModels, rewardsOverlap);
  }

  @Override
  public FeatureLayout layout() {
    return modelOf(List.of()).layout();
  }

  @Override
  public Decoder decoder(Weights weights, SearchSettings search) {
    return (sentence, count) ->
        modelOf(sentence.tokens()).decoder(weights, search).translate(sentence, count);
  }

  private PhraseModel modelOf(List<String> tokens) {
    SentenceMatches found = new SentenceMatches(base, tokens);
    List<Feature> features =
        new ArrayList<>(
            List.of(
                Penalty.perWord("WordPenalty0"),
                Penalty.perPhrase("PhrasePenalty0"),
                new TableScores(new FeatureGroup("TranslationModel0", TemplateTarget.SCORES)),
                new PhraseEvidence("PhraseEvidence0"),
                new MatchQuality(found.lattice()),
                new LexicalReordering("LexicalReordering0"),
                new Distortion("Distortion0")));
    features.addAll(targetModels);
    if (rewardsOverlap) {
      features.add(new OverlapReward("Overlap0", found.lattice(), found.overlaps()));
      features.add(new OverlapReward("Overlap1", found.lattice(), found.closeOverlaps()));
    }
    return new PhraseModel(found.lattice(), features, PhraseModel.UNKNOWN_WORD_SCORE);
  }

  /** The examples behind a translation that this model made of the tokens. */
  public Provenance explain(List<String> tokens, Derivation translation) {
    SentenceMatches found = new SentenceMatches(base, tokens);
    List<Provenance.Part> parts = new ArrayList<>();
    for (Derivation.Phrase phrase : translation.phrases()) {
      List<String> source = tokens.subList(phrase.start(), phrase.end());
      ExampleFragment fragment = found.lattice().find(source, phrase.target());
      parts.add(
          new Provenance.Part(
              phrase.start(),
              phrase.end(),
              String.join(" ", source),
              String.join(" ", phrase.target()),
              fragment == null ? List.of() : fragment.classes(),
              fragment == null
                  ? List.of()
                  : fragment.examples().stream().distinct().map(this::quote).toList()));
    }
    return new Provenance(parts, found.longestMatches());
  }

  private Provenance.Quoted quote(int example) {
    return new Provenance.Quoted(
        String.join(" ", base.corpus().sourceSentence(example)),
        String.join(" ", base.corpus().targetSentence(example)));
  }
}
