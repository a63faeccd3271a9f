package org.paramine.lexicon;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.io.InputException;
import org.paramine.io.Progress;
import org.paramine.text.LanguagePair;

/** The sentences are model-written. */
class LexiconTest {
  private static final List<String> ENGLISH =
      List.of(
          "the dog sleeps",
          "a dog eats",
          "the horse eats",
          "a horse sleeps",
          "the bird sleeps",
          "a bird eats",
          "small cloud");
  private static final List<String> GERMAN =
      List.of(
          "der Hund schläft",
          "ein Hund frisst",
          "der Gaul frisst",
          "ein Gaul schläft",
          "der Vogel schläft",
          "ein Vogel frisst",
          "kleine Wolke");

  @TempDir Path folder;

  private static Lexicon start(
      String from, String to, List<String> source, List<String> target, Resources resources)
      throws IOException {
    return Lexicon.start(LanguagePair.of(from, to), source, target, resources, Progress.SILENT);
  }

  private static Lexicon learnt() throws IOException {
    // The collection is repeated, as in a few lines every word would count as rare.
    Lexicon lexicon =
        start(
            "en",
            "de",
            nCopies(10, String.join(" ", ENGLISH)),
            nCopies(10, String.join(" ", GERMAN)),
            Resources.NONE);
    return lexicon.learn(
        IntStream.range(0, ENGLISH.size())
            .mapToObj(
                i ->
                    Example.of(
                        lexicon.source().encode(ENGLISH.get(i)),
                        lexicon.target().encode(GERMAN.get(i))))
            .toList());
  }

  private static String best(Lexicon lexicon, String word) {
    int term = lexicon.source().encode(word)[0];
    return lexicon.forward().count(term) == 0
        ? ""
        : lexicon.target().form(lexicon.forward().translation(term, 0));
  }

  private Resources dictionary(String content) throws IOException {
    return new Resources(
        List.of(Files.writeString(folder.resolve("words.tsv"), content)), List.of(), null);
  }

  @Test
  void learnsWordsFromTheCompanyTheyKeep() throws IOException {
    Lexicon lexicon = learnt();
    assertThat(
            List.of("dog", "horse", "bird", "eats", "the").stream()
                .map(word -> best(lexicon, word)))
        .containsExactly("hund", "gaul", "vogel", "frisst", "der");
  }

  @Test
  void aPairCannotVouchForItself() throws IOException {
    Lexicon lexicon = learnt();
    int[] cloud = lexicon.source().encode("small cloud");
    int[] wolke = lexicon.target().encode("kleine Wolke");
    assertThat(lexicon.forward().probability(cloud[1], wolke[1])).isPositive();
    assertThat(lexicon.links(cloud, wolke).forward(1, 1)).isZero();
    assertThat(lexicon.links(cloud, wolke).logOdds()).isZero();
  }

  @Test
  void otherPairsCanVouchForIt() throws IOException {
    Lexicon lexicon = learnt();
    int[] dog = lexicon.source().encode("a dog eats");
    assertThat(lexicon.links(dog, lexicon.target().encode("ein Hund frisst")).logOdds())
        .isPositive();
    assertThat(lexicon.links(dog, lexicon.target().encode("der Vogel schläft")).logOdds())
        .isNegative();
  }

  @Test
  void knowsNumbersNamesAndCognatesBeforehand() throws IOException {
    Lexicon hindi =
        start(
            "en",
            "hi",
            List.of("London parliament 2018 river"),
            List.of("नदी २०१८ लंदन पार्लियामेंट"),
            Resources.NONE);
    assertThat(
            List.of("London", "parliament", "2018", "river").stream()
                .map(word -> best(hindi, word)))
        .containsExactly("लंदन", "पार्लियामेंट", "2018", "");
    Lexicon chinese =
        start("en", "zh", List.of("He met Wang Xiaoming"), List.of("他见了王小明和河"), Resources.NONE);
    assertThat(best(chinese, "Xiaoming")).isEqualTo("小明");
    assertThat(best(chinese, "Wang")).isEqualTo("王");
  }

  @Test
  void aDictionaryServesEitherDirectionWithInflectionsAndCompounds() throws IOException {
    for (String content :
        List.of(
            "house\tHaus\ndoor\tTür\nkey\tSchlüssel\n",
            "Haus\thouse\nTür\tdoor\nSchlüssel\tkey\n")) {
      Lexicon lexicon =
          start(
              "en",
              "de",
              List.of("houses and door keys"),
              List.of("Türschlüssel und Häuser"),
              dictionary(content));
      assertThat(best(lexicon, "houses")).isEqualTo("häuser");
      assertThat(best(lexicon, "door")).isEqualTo("türschlüssel");
      assertThat(best(lexicon, "keys")).isEqualTo("türschlüssel");
    }
  }

  @Test
  void aDictionaryJoinsHanCharactersIntoWords() throws IOException {
    Lexicon lexicon =
        start("zh", "en", List.of("我的朋友"), List.of("my friends"), dictionary("朋友\tfriend\n"));
    assertThat(lexicon.source().find("我的朋友")).extracting("key").containsExactly("我", "的", "朋友");
    assertThat(best(lexicon, "朋友")).isEqualTo("friends");
  }

  @Test
  void learnsFromASeedCorpus() throws IOException {
    var seed =
        List.of(
            Files.write(folder.resolve("seed.en"), ENGLISH),
            Files.write(folder.resolve("seed.de"), GERMAN));
    Lexicon lexicon =
        start(
            "en",
            "de",
            List.of("my dog"),
            List.of("mein Hund"),
            new Resources(List.of(), seed, null));
    assertThat(best(lexicon, "dog")).isEqualTo("hund");
  }

  @Test
  void aSwappedSeedCorpusIsRefused() throws IOException {
    var seed =
        List.of(
            Files.write(folder.resolve("a"), GERMAN), Files.write(folder.resolve("b"), ENGLISH));
    assertThatThrownBy(
            () -> start("en", "de", ENGLISH, GERMAN, new Resources(List.of(), seed, null)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("give the English file first");
  }

  @Test
  void aSavedModelServesOtherTextsInEitherDirection() throws IOException {
    learnt().save(folder);
    var model = new Resources(List.of(), List.of(), folder);
    assertThat(
            best(
                start("de", "en", List.of("Vögel und Hunde"), List.of("birds, dogs"), model),
                "Hunde"))
        .isEqualTo("dogs");
    assertThatThrownBy(() -> start("en", "fr", ENGLISH, GERMAN, model))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not a model of English and French");
  }

  @Test
  void theWrittenTableServesAsADictionary() throws IOException {
    Path file = folder.resolve("lexicon.tsv");
    learnt().writeTsv(file);
    assertThat(
            best(
                start("en", "de", ENGLISH, GERMAN, new Resources(List.of(file), List.of(), null)),
                "eats"))
        .isEqualTo("frisst");
  }
}
