package org.paramine.job.task;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.paramine.io.Tally;
import org.paramine.job.lot.Card;
import org.paramine.job.lot.SiteGroups;
import org.paramine.job.store.Range;

/**
 * The sites that one task divides into lots.
 *
 * @param portions how many the job has
 */
public record Sector(int number, Range buckets, int portions) implements Serializable {
  /** Small sites are put together up to this share of a lot, as many sites blur its statistics. */
  private static final int PACKS_PER_LOT = 4;

  /** The groups of pages that are mined together. Tells the tally of those that are left out. */
  List<List<Card>> groups(Desk desk, long lotCharacters, Tally tally) throws IOException {
    List<Card> cards = currentCards(desk, tally);
    long packCharacters = lotCharacters / PACKS_PER_LOT;
    List<List<Card>> groups =
        buckets.equals(new Range(0, ReadPortion.BUCKETS))
            ? SiteGroups.of(cards, packCharacters)
            : SiteGroups.ofPart(cards, packCharacters);
    tally.lose(
        "on a site without the other language",
        cards.size() - groups.stream().mapToLong(List::size).sum());
    return groups;
  }

  /** Without the captures that a newer web archive, in an earlier portion, has outdated. */
  private List<Card> currentCards(Desk desk, Tally tally) throws IOException {
    List<Card> cards = new ArrayList<>();
    LongSet settled = new LongOpenHashSet();
    for (int portion = 0; portion < portions; portion++) {
      LongSet outdated = new LongOpenHashSet();
      for (long[] claim : desk.rows(ReadPortion.name(portion), ReadPortion.CLAIMS, buckets)) {
        if (!settled.add(claim[1])) {
          outdated.add(claim[1]);
        }
      }
      for (long[] row : desk.rows(ReadPortion.name(portion), ReadPortion.CARDS, buckets)) {
        Card card = Card.of(portion, row);
        if (outdated.contains(card.address())) {
          tally.lose("another capture of the same URL");
        } else {
          cards.add(card);
        }
      }
    }
    return cards;
  }
}
