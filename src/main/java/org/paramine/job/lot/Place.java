package org.paramine.job.lot;

import java.util.Comparator;

/** Where a document is stored: in which portion's {@link PageFile}, and at which byte. */
public record Place(int portion, long offset) implements Comparable<Place> {
  private static final Comparator<Place> AS_STORED =
      Comparator.comparingInt(Place::portion).thenComparingLong(Place::offset);

  @Override
  public int compareTo(Place other) {
    return AS_STORED.compare(this, other);
  }
}
