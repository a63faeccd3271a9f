package org.paramine.smt.tree;

import it.unimi.dsi.fastutil.HashCommon;
import org.paramine.smt.rule.extract.Labeller;
import org.paramine.syntax.Tree;

/**
 * A tree with all its binarisations: every run of siblings is a node. It is kept as a row of
 * numbers for each word, which tell of the word and of the boundary before it. Labels are hashes.
 */
public final class Forest {
  private static final int TAG = 0;

  /** Of the lowest node that holds the words on both sides of the boundary; from 1. */
  private static final int DEPTH = 1;

  /** The labels of that node, and of its children that meet at the boundary. */
  private static final int PARENT = 2;

  private static final int LEFT = 3;
  private static final int RIGHT = 4;
  private static final int COLUMNS = 5;

  static final Forest EMPTY = new Forest(new int[0]);

  final int[] rows;

  Forest(int[] rows) {
    this.rows = rows;
  }

  public static Forest of(Tree tree) {
    Forest forest = new Forest(new int[COLUMNS * tree.end()]);
    forest.enter(tree, 1);
    return forest;
  }

  private void enter(Tree node, int depth) {
    if (node.isLeaf()) {
      rows[COLUMNS * node.start() + TAG] = node.label().hashCode();
    }
    Tree left = null;
    for (Tree child : node.children()) {
      if (left != null) {
        int row = COLUMNS * child.start();
        rows[row + DEPTH] = depth;
        rows[row + PARENT] = node.label().hashCode();
        rows[row + LEFT] = left.label().hashCode();
        rows[row + RIGHT] = child.label().hashCode();
      }
      enter(child, depth + 1);
      left = child;
    }
  }

  int length() {
    return rows.length / COLUMNS;
  }

  /** 0 outside the sentence. */
  int tag(int word) {
    return at(word, TAG);
  }

  /** The label of the largest node that ends at a boundary. */
  int labelBefore(int boundary) {
    return at(boundary, LEFT);
  }

  /** The label of the largest node that starts at a boundary. */
  int labelAfter(int boundary) {
    return at(boundary, RIGHT);
  }

  /** Whether a span is a node of the tree, or a run of siblings. */
  boolean isNode(int start, int end) {
    return depthInside(start, end) >= depthAround(start, end);
  }

  /** Whether a span is a node of the tree itself. */
  boolean isConstituent(int start, int end) {
    return depthInside(start, end) > depthAround(start, end);
  }

  /** A constituent's highest label. A run of siblings is named after its first and its last. */
  int label(int start, int end) {
    if (isConstituent(start, end)) {
      return at(start, DEPTH) >= at(end, DEPTH) ? labelAfter(start) : labelBefore(end);
    }
    int depth = depthInside(start, end);
    int first = start + 1;
    while (at(first, DEPTH) > depth) {
      first++;
    }
    int last = end - 1;
    while (at(last, DEPTH) > depth) {
      last--;
    }
    return combine(labelBefore(first), labelAfter(last));
  }

  /** The label of the lowest node that holds the words on both sides of a boundary. */
  int labelAcross(int boundary) {
    return at(boundary, PARENT);
  }

  /**
   * The labels of a tree fragment's root and of its open nodes, as one; none if a span is no node.
   *
   * @param bounds the start and end of each
   */
  int fragment(int[] bounds) {
    int labels = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      if (!isNode(bounds[i], bounds[i + 1])) {
        return Labeller.NONE;
      }
      labels = combine(labels, label(bounds[i], bounds[i + 1]));
    }
    return labels;
  }

  /** One label for a sequence of two. */
  private static int combine(int first, int second) {
    return HashCommon.murmurHash3(first + 1) + second;
  }

  private int depthInside(int start, int end) {
    int depth = Integer.MAX_VALUE;
    for (int boundary = start + 1; boundary < end; boundary++) {
      depth = Math.min(depth, at(boundary, DEPTH));
    }
    return depth;
  }

  private int depthAround(int start, int end) {
    return Math.max(at(start, DEPTH), at(end, DEPTH));
  }

  private int at(int word, int column) {
    return word < 0 || word >= length() ? 0 : rows[COLUMNS * word + column];
  }
}
