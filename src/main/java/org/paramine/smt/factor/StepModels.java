package org.paramine.smt.factor;

import java.util.Map;
import org.paramine.lm.LanguageModel;
import org.paramine.smt.factor.context.Network;
import org.paramine.smt.phrase.PhraseTable;

/** What was trained for the steps of a plan. Generation steps need only the target's word list. */
public record StepModels(
    Map<FactorStep.Translate, PhraseTable> tables,
    Map<FactorStep.Ngrams, LanguageModel> languageModels,
    Map<FactorStep.Predict, Network> networks) {}
