package org.paramine.system.method;

import java.util.List;
import java.util.stream.Stream;

/**
 * What training came to.
 *
 * @param entries how many phrase pairs, rules or examples were stored
 * @param weights to start from, as rows of a weights file
 * @param distortionLimit 0 for a decoder that has none
 */
public record Trained(long entries, List<String> weights, int distortionLimit) {
  public Trained plusWeights(List<String> more) {
    return new Trained(
        entries, Stream.concat(weights.stream(), more.stream()).toList(), distortionLimit);
  }
}
