package org.paramine.job.lot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteGroupsTest {
  private static final long PACK = 1_000_000;

  private final List<Card> cards = new ArrayList<>();

  private void site(long site, int sources, int targets) {
    for (int page = 0; page < sources + targets; page++) {
      cards.add(
          new Card(
              site,
              new Place(0, cards.size()),
              page < sources,
              5000,
              cards.size(),
              page,
              new long[0]));
    }
  }

  private static List<List<Long>> sitesOf(List<List<Card>> groups) {
    return groups.stream()
        .map(group -> group.stream().map(Card::site).distinct().toList())
        .toList();
  }

  @Test
  void largeSitesStandAloneAndSmallOnesTogether() {
    site(1, 2, 2);
    site(2, 50, 40);
    site(3, 3, 0);
    site(4, 30, 30);

    assertThat(sitesOf(SiteGroups.of(cards, PACK)))
        .containsExactly(List.of(2L), List.of(4L), List.of(1L, 3L));
    assertThat(sitesOf(SiteGroups.ofPart(cards, PACK)))
        .containsExactly(List.of(2L), List.of(4L), List.of(1L));
  }

  @Test
  void aHalfTranslatedFolderStaysWithTheFolderOfItsOriginals() {
    site(1, 100, 1);
    site(2, 40, 60);

    assertThat(sitesOf(SiteGroups.of(cards, PACK))).containsExactly(List.of(1L, 2L));
  }

  @ParameterizedTest
  @CsvSource({
    "https://de.example.org/a, http://www.example.org/b, true",
    "https://example.co.uk/, https://example.de/, true",
    "https://one.co.uk/, https://two.co.uk/, false",
    "https://one.github.io/, https://two.github.io/, false",
    "http://127.0.0.1:8001/, http://127.0.0.1:8002/, false",
    "http://127.0.0.1:8001/en/, http://127.0.0.1:8001/de/, true"
  })
  void aSiteIsTheNameOfADomain(String one, String other, boolean isSame) {
    assertThat(Cards.siteOf(one) == Cards.siteOf(other)).isEqualTo(isSame);
  }
}
