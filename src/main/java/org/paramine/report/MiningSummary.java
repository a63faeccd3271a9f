package org.paramine.report;

import java.util.List;
import org.paramine.io.StageCount;
import org.paramine.text.LanguagePair;

/** What mining found: each stage's counts, and a digest of the sentence pairs and the fragments. */
public record MiningSummary(
    LanguagePair languages, List<StageCount> stages, CorpusDigest pairs, CorpusDigest fragments) {}
