package org.paramine.syntax;

import java.util.List;

/** A constituent over tokens {@code start} to {@code end} (exclusive). A leaf is one token. */
public record Tree(String label, int start, int end, List<Tree> children) {}
