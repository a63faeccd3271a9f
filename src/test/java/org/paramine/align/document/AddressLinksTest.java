package org.paramine.align.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paramine.align.document.Documents.EN_DE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paramine.align.document.page.PageSorter;
import org.paramine.corpus.Document;

class AddressLinksTest {
  private static Document page(String address, String language) {
    return Documents.of(address, language, language + address);
  }

  private static Set<Cell> links(List<Document> documents, List<PagePair> examples) {
    return new AddressLinks(PageSorter.sort(documents, EN_DE)).find(examples).all();
  }

  @ParameterizedTest
  @CsvSource({
    "https://example.org/en/bees.html, https://example.org/de/bees.html, true",
    "https://example.org/en-US/bees, https://example.org/de_DE/bees, true",
    "https://example.org/bees, https://example.org/de/bees, true",
    "https://www.example.org/bees, https://de.example.org/bees, true",
    "https://example.org/p?id=7, https://example.org/p?id=7&lang=de, true",
    "site/english/bees.txt, site/Deutsch/bees.txt, true",
    "bees.html.en, bees.html.de, true",
    "https://example.org/en/bees, https://example.org/de/wasps, false",
    "https://example.org/en/ab, https://example.org/de/cd, false",
    "https://example.org/p?id=7, https://example.org/p?id=8&lang=de, false"
  })
  void addressesThatDifferInTheLanguageAlone(String english, String german, boolean linked) {
    assertThat(links(List.of(page(english, "en"), page(german, "de")), List.of()))
        .hasSize(linked ? 1 : 0);
  }

  @Test
  void learnsASitesOwnMarksFromPairedPages() {
    List<Document> site = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      site.addAll(List.of(page("/e/page" + i, "en"), page("/g/page" + i, "de")));
    }
    List<PagePair> examples =
        IntStream.range(0, 3).mapToObj(i -> new PagePair(i, i, 1, 1, false)).toList();

    assertThat(links(site, List.of())).isEmpty();
    assertThat(links(site, examples)).contains(new Cell(3, 3)).hasSize(4);
  }

  @Test
  void followsLanguageLinksButNotToAFrontPageThatAllPagesName() {
    List<Document> site = new ArrayList<>(List.of(page("start", "de"), page("wachs", "de")));
    site.add(Documents.linked(page("wax", "en"), "wachs"));
    for (int i = 0; i < 5; i++) {
      site.add(Documents.linked(page("page" + i, "en"), "start"));
    }

    assertThat(links(site, List.of())).containsExactly(new Cell(0, 1));
  }
}
