package org.paramine.smt.system;

import org.paramine.io.StageCount;

/** How many sentence pairs training used and left out, and how many phrase pairs it stored. */
public record TrainingSummary(StageCount pairs, long phrasePairs) {}
