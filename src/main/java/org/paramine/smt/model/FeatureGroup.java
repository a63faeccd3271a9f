package org.paramine.smt.model;

/** Feature values that go by one name in weight files and n-best lists, such as {@code LM0}. */
public record FeatureGroup(String name, int size) {}
