package org.paramine.smt.tune;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Random;

/** Gives each piece of work its own generator, so that results do not depend on threads. */
final class Seeds {
  private Seeds() {}

  static Random random(long seed, int piece) {
    return new Random(HashCommon.murmurHash3(HashCommon.murmurHash3(seed) + piece));
  }
}
