package org.paramine.smt.tune;

/** All that tuning needs of a candidate: its feature values and its metric statistics. */
@SuppressWarnings("ArrayRecordComponent") // Made by the million, and never compared or changed.
record Measured(double[] features, double[] statistics) {}
