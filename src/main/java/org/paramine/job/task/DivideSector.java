package org.paramine.job.task;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.align.document.page.PageSorter;
import org.paramine.io.StageCount;
import org.paramine.io.Tally;
import org.paramine.job.lot.Card;
import org.paramine.job.lot.Lookalikes;
import org.paramine.job.lot.Router;
import org.paramine.lexicon.PooledLexicon;

/**
 * Divides sites into the lots that are mined.
 *
 * @param model the location of a lexicon, which helps to keep translations in one lot
 */
public record DivideSector(Sector sector, long lotCharacters, @Nullable String model)
    implements Task<DivideSector.Receipt> {
  /** The lots, and the account of the pages that are in none. */
  public record Receipt(List<Lot> lots, StageCount leftOut) {}

  @Override
  public String name() {
    return "sector-" + sector.number();
  }

  @Override
  public Class<Receipt> receipt() {
    return Receipt.class;
  }

  @Override
  public Receipt run(Desk desk) throws IOException {
    Tally tally = PageSorter.tally();
    List<List<Card>> groups = sector.groups(desk, lotCharacters, tally);
    var lexicon = new PooledLexicon(desk.brief().languages());
    if (model != null
        && groups.stream().anyMatch(group -> Card.characters(group) > lotCharacters)) {
      lexicon.add(desk.fetch(model));
    }
    var lookalikes =
        new Lookalikes(desk.shelf(), desk.brief().languages(), lexicon.likelyTranslations());
    List<List<Card>> lots = new ArrayList<>();
    for (List<Card> group : groups) {
      lots.addAll(Router.cut(group, lotCharacters, lookalikes));
    }
    return new Receipt(Lot.write(lots, name(), desk), tally.count());
  }
}
