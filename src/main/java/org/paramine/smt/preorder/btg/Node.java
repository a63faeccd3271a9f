package org.paramine.smt.preorder.btg;

/** Cuts words {@code start} to {@code end} (exclusive) before word {@code split}. */
record Node(int start, int split, int end, boolean swaps) {}
