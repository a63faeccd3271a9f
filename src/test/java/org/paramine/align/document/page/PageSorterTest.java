package org.paramine.align.document.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.paramine.align.document.Documents.EN_DE;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.paramine.align.document.Documents;
import org.paramine.corpus.Block;
import org.paramine.corpus.Document;

class PageSorterTest {
  private static final String QUEEN = "The queen is in the hive and the workers feed the brood.";
  private static final String HONEY = "The honey is in the comb and the wax is on the frame.";
  private static final String TRANSLATED = "Die Königin ist in der Beute und die Brut ist da.";

  private static List<Document> site(Document... more) {
    List<Document> site = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      site.add(
          Documents.of("en" + i, "en", "The bee is on the flower and the sun is out with " + i));
      site.add(
          Documents.of("de" + i, "de", "Die Biene ist auf der Blüte und die Sonne ist da " + i));
    }
    site.addAll(List.of(more));
    return site;
  }

  private static Page page(List<Page> side, String id) {
    return side.stream().filter(page -> page.address().equals(id)).findFirst().orElseThrow();
  }

  @Test
  void aCopyWithALittleTranslatedTextIsATargetPageInEitherDirection() {
    List<Document> site =
        site(
            Documents.of("original", "en", QUEEN, HONEY, "The smoker is in the shed."),
            Documents.of(
                "half", "de", QUEEN, HONEY, "Der Honig ist in der Wabe und die Wabe ist voll."),
            Documents.of("begun", "en", TRANSLATED, HONEY, "The smoker is in the shed."));

    Page begun = page(PageSorter.sort(site, EN_DE).targets(), "begun");
    assertThat(begun.own()).extracting(Block::text).containsExactly(TRANSLATED);
    assertThat(PageSorter.sort(site, EN_DE.reversed()).sources())
        .extracting(Page::address)
        .contains("begun", "half")
        .doesNotContain("original");
  }

  @Test
  void aPageThatQuotesTheOtherLanguageKeepsItsSide() {
    Pages pages = PageSorter.sort(site(Documents.of("quoting", "en", QUEEN, TRANSLATED)), EN_DE);

    assertThat(page(pages.sources(), "quoting").foreign())
        .extracting(Block::text)
        .containsExactly(TRANSLATED);
  }

  @Test
  void aSentenceWithAForeignTitleInItIsNotForeign() {
    String sentence = "Die Biene ist in „The Bee and the Flower“ auf der Blüte.";
    Pages pages = PageSorter.sort(site(Documents.of("title", "de", sentence)), EN_DE);

    assertThat(page(pages.targets(), "title").foreign()).isEmpty();
  }

  @Test
  void aSentenceWithOnlyItsCrossReferenceTranslatedIsUntranslated() {
    TellingWords words = PageSorter.sort(site(), EN_DE).tellingWords();
    String english = "The bee is on the flower (see “The sun”).";

    assertThat(words.isLeftUntranslated(english, "The bee is on the flower (see „Die Sonne“)."))
        .isTrue();
    assertThat(words.isLeftUntranslated(english, "Die Biene ist auf der Blüte (siehe „The sun“)."))
        .isFalse();
  }

  @Test
  void countsCopiesAndOtherLanguages() {
    Pages pages =
        PageSorter.sort(
            site(
                Documents.of("a", "en", QUEEN),
                Documents.of("b", "en", QUEEN),
                Documents.of("c", "fr", "La reine est dans la ruche.")),
            EN_DE);

    assertThat(pages.count().kept()).isEqualTo(41);
    assertThat(pages.count().lost())
        .containsOnly(entry("in another language", 1L), entry("same text as another document", 1L));
  }
}
