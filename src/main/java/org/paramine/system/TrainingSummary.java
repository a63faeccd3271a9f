package org.paramine.system;

import org.paramine.io.StageCount;

/** How many sentence pairs training used and left out, and how many entries it stored. */
public record TrainingSummary(StageCount pairs, long entries) {}
