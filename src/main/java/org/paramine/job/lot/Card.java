package org.paramine.job.lot;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;

/**
 * What dividing a collection needs to know of a document. Names are hashes.
 *
 * @param family its address without the marks of its language
 * @param links the addresses that it gives for its translations
 */
public record Card(
    long site,
    Place place,
    boolean isSource,
    int characters,
    long address,
    long family,
    long[] links) {
  private static final int FIELDS = 6;

  /** The card in a row of a portion's file. */
  public static Card of(int portion, long[] row) {
    return new Card(
        row[0],
        new Place(portion, row[1]),
        row[2] == 1,
        (int) row[3],
        row[4],
        row[5],
        Arrays.copyOfRange(row, FIELDS, row.length));
  }

  public long[] toRow() {
    long[] row = {site, place.offset(), isSource ? 1 : 0, characters, address, family};
    return ArrayUtils.addAll(row, links);
  }

  public static long characters(List<Card> cards) {
    return cards.stream().mapToLong(Card::characters).sum();
  }
}
