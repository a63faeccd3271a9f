package org.paramine.job.task;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.paramine.io.Tally;
import org.paramine.job.lot.Card;
import org.paramine.job.lot.Lookalikes;
import org.paramine.job.lot.Router;
import org.paramine.job.lot.SiteGroups;

/** Chooses small lots from the largest sites, for a first lexicon that all lots then share. */
public record DrawSamples(Sector sector, long lotCharacters) implements Task<DrawSamples.Receipt> {
  /** More sites would add little to the words that sites have in common. */
  public static final int MAX_SAMPLES = 8;

  /** A sample is this much smaller than a lot, and one is drawn for so many lots. */
  private static final int LOTS_PER_SAMPLE = 8;

  /** There are no samples if the whole job is one lot. */
  public record Receipt(List<Lot> samples) {}

  @Override
  public String name() {
    return "samples-" + sector.number();
  }

  @Override
  public Class<Receipt> receipt() {
    return Receipt.class;
  }

  @Override
  public Receipt run(Desk desk) throws IOException {
    List<List<Card>> groups = sector.groups(desk, lotCharacters, new Tally(name(), "documents"));
    long lots =
        groups.stream().mapToLong(group -> 1 + (Card.characters(group) - 1) / lotCharacters).sum();
    int wanted = lots < 2 ? 0 : (int) Math.min(MAX_SAMPLES, 1 + lots / LOTS_PER_SAMPLE);
    List<List<Card>> largest = richest(groups, wanted);
    var lookalikes = new Lookalikes(desk.shelf(), desk.brief().languages(), Map.of());
    List<List<Card>> samples = new ArrayList<>();
    for (List<Card> group : largest) {
      samples.addAll(
          richest(
              Router.cut(group, lotCharacters / LOTS_PER_SAMPLE, lookalikes),
              wanted / largest.size()));
    }
    return new Receipt(Lot.write(samples, name(), desk));
  }

  private static List<List<Card>> richest(List<List<Card>> groups, int count) {
    return groups.stream()
        .filter(group -> SiteGroups.minority(group) > 0)
        .sorted(Comparator.comparingLong(SiteGroups::minority).reversed())
        .limit(count)
        .toList();
  }
}
