package org.paramine.corpus.clean;

import org.paramine.corpus.SentencePair;

/** A dropped pair and the first rule that it broke. */
public record Rejection(SentencePair pair, Rule rule) {}
