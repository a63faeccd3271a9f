package org.paramine.report;

import java.util.List;
import org.paramine.corpus.SentencePair;
import org.paramine.io.StageCount;
import org.paramine.text.LanguagePair;

/** What mining found: each stage's counts, and all pairs, from which a page draws its samples. */
public record MiningSummary(
    LanguagePair languages,
    List<StageCount> stages,
    List<SentencePair> pairs,
    List<SentencePair> fragments) {}
