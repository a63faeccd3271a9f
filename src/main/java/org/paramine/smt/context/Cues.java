package org.paramine.smt.context;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The hashed facts that one decision rests on. Reused, by one thread. */
public final class Cues {
  private final IntArrayList hashes = new IntArrayList();

  void clear() {
    hashes.clear();
  }

  /** {@code kind} tells apart facts of equal values. */
  void add(int kind, int first, int second, int third, int fourth) {
    long hash = HashCommon.mix((long) kind << Integer.SIZE ^ first);
    hash = HashCommon.mix(hash + second);
    hash = HashCommon.mix(hash + third);
    hashes.add((int) HashCommon.mix(hash + fourth));
  }

  /** Adds a fact whose kind is its place in the list. */
  public void next(int first, int second, int third, int fourth) {
    add(-1 - hashes.size(), first, second, third, fourth);
  }

  public void next(int first, int second, int third) {
    next(first, second, third, 0);
  }

  public void next(int first, int second) {
    next(first, second, 0, 0);
  }

  int size() {
    return hashes.size();
  }

  int get(int index) {
    return hashes.getInt(index);
  }
}
