package org.paramine.job.task;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.paramine.align.document.page.PageSorter;
import org.paramine.align.document.page.Pages;
import org.paramine.job.lot.Card;
import org.paramine.job.lot.Place;
import org.paramine.job.lot.SiteGroups;
import org.paramine.job.store.Buckets;
import org.paramine.job.store.Range;

/**
 * Pages that are mined together.
 *
 * @param plan the task that listed them
 * @param number which of that task's lots this is
 * @param pairs the most pairs of pages that it can give
 */
public record Lot(String plan, int number, long pairs) implements Serializable {
  private static final String FILE = "lots";

  /** Lists the pages of a task's lots among its results. */
  static List<Lot> write(List<List<Card>> lots, String plan, Desk desk) throws IOException {
    var places = new Buckets(lots.size());
    List<Lot> written = new ArrayList<>();
    for (List<Card> cards : lots) {
      int number = written.size();
      cards.stream()
          .map(Card::place)
          .sorted()
          .forEach(place -> places.add(number, place.portion(), place.offset()));
      written.add(new Lot(plan, number, SiteGroups.minority(cards)));
    }
    places.write(desk.results().resolve(FILE));
    return written;
  }

  Pages pages(Desk desk) throws IOException {
    List<Place> places =
        desk.rows(plan, FILE, Range.of(number)).stream()
            .map(row -> new Place((int) row[0], row[1]))
            .toList();
    return PageSorter.sort(desk.shelf().read(places), desk.brief().languages());
  }
}
