package org.paramine.align.document;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.OptionalLong;
import org.paramine.align.document.page.Page;
import org.paramine.align.document.page.Pages;

/** How many days apart partners appear: a few for news, years on a site translated at leisure. */
record DateWindow(long days) {

  /** Reports of one event mostly come out within the week. */
  private static final DateWindow NEWS = new DateWindow(7);

  private static final int MIN_EXAMPLES = 10;
  private static final double USUAL_SHARE = 0.9;

  /** Twice the gap that most of the dated pairs keep within. */
  static DateWindow learn(Pages pages, List<PagePair> pairs) {
    long[] gaps =
        pairs.stream()
            .map(p -> gap(pages.sources().get(p.source()), pages.targets().get(p.target())))
            .flatMapToLong(OptionalLong::stream)
            .sorted()
            .toArray();
    return gaps.length < MIN_EXAMPLES
        ? NEWS
        : new DateWindow(1 + 2 * gaps[(int) (USUAL_SHARE * gaps.length)]);
  }

  /** Whether both pages have dates, and these are too far apart. */
  boolean separates(Page source, Page target) {
    return gap(source, target).orElse(0) > days;
  }

  private static OptionalLong gap(Page source, Page target) {
    LocalDate one = source.document().date();
    LocalDate other = target.document().date();
    return one == null || other == null
        ? OptionalLong.empty()
        : OptionalLong.of(Math.abs(ChronoUnit.DAYS.between(one, other)));
  }
}
