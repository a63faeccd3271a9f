package org.paramine.ebmt.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.paramine.ebmt.WrittenExamples;
import org.paramine.ebmt.classes.EquivalenceClasses;
import org.paramine.text.Spaces;

class ExampleBaseTest {
  private static ExampleBase base(String... rows) {
    return new ExampleBase(WrittenExamples.of(rows), EquivalenceClasses.NONE);
  }

  private static List<String> translations(ExampleBase base, String words) {
    return base.translate(Template.of(Spaces.split(words))).targets().stream()
        .map(translation -> String.join(" ", translation.pair().target()))
        .toList();
  }

  @Test
  void countsAgreeWithRegularExpressions() {
    Random random = new Random(1);
    List<String> sentences = Stream.generate(() -> letters(random, 8)).limit(25).toList();
    ExampleBase base = base(sentences.stream().map(s -> s + "|" + s).toArray(String[]::new));
    for (int trial = 0; trial < 200; trial++) {
      List<String> words = new ArrayList<>(Spaces.split(letters(random, 1 + random.nextInt(5))));
      if (words.size() > 2 && random.nextBoolean()) {
        words.set(1 + random.nextInt(words.size() - 2), ".");
      }
      Template template = Template.EMPTY;
      for (String word : words) {
        template =
            word.equals(".") ? template.plusClass(Template.ANY_WORD) : template.plusWord(word);
      }
      Pattern pattern = Pattern.compile("(?=\\b" + String.join(" ", words) + ")");
      long expected = sentences.stream().flatMap(s -> pattern.matcher(s).results()).count();
      assertThat(base.count(template)).as("%s", words).isEqualTo(expected);
    }
  }

  private static String letters(Random random, int count) {
    return random
        .ints(count, 'a', 'e')
        .mapToObj(Character::toString)
        .collect(Collectors.joining(" "));
  }

  @Test
  void matchesHaveAnyLength() {
    String source = IntStream.range(0, 70).mapToObj(i -> "s" + i).collect(Collectors.joining(" "));
    String target = source.replace('s', 't');
    assertThat(translations(base(source + "|" + target), source)).containsExactly(target);
  }

  @Test
  void unexplainedWordsMayJoinButTornTranslationsAreRefused() {
    ExampleBase base = base("i like dogs | watashi wa inu ga suki | 0-0 1-4 2-2");
    assertThat(translations(base, "like dogs")).containsExactly("inu ga suki", "wa inu ga suki");
    assertThat(translations(base, "i like")).isEmpty();
  }

  @Test
  void strayLinkIsOverruledByTheDictionary() {
    List<String> rows = new ArrayList<>(Collections.nCopies(30, "red | rot"));
    rows.addAll(Collections.nCopies(30, "now | jetzt"));
    rows.add("red car comes now | rot Auto kommt jetzt | 0-0 1-1 2-2 3-3 0-3");
    assertThat(translations(base(rows.toArray(String[]::new)), "red car"))
        .containsExactly("rot Auto");
  }

  @Test
  void newWordsOfAnAddedExampleFindEachOther() {
    ExampleBase old = base("i see dogs | ich sehe Hunde");
    ExampleBase larger =
        old.plus(List.of(Spaces.split("i see newts")), List.of(Spaces.split("Molche sehe ich")));
    assertThat(translations(larger, "newts")).containsExactly("Molche");
    assertThat(translations(old, "newts")).isEmpty();
  }
}
