package org.paramine.report;

/** The BLEU of a system that was trained with so many mined pairs. */
public record CurvePoint(long pairs, double bleu) {}
