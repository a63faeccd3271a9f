package org.paramine.ebmt.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paramine.ebmt.WrittenExamples.member;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.paramine.ebmt.WrittenExamples;
import org.paramine.smt.phrase.AlignedCorpus;
import org.paramine.text.Language;
import org.paramine.text.LanguagePair;
import org.paramine.text.Spaces;
import org.paramine.text.token.Preparation;

class EquivalenceClassesTest {
  private static List<String> whole(List<Member> members, String text) {
    List<String> tokens = Spaces.split(text);
    return EquivalenceClasses.of(members, List.of()).find(tokens).get(0).stream()
        .filter(instance -> instance.end() == tokens.size())
        .map(instance -> instance.className() + ": " + String.join(" ", instance.target()))
        .toList();
  }

  @Test
  void patternsNestOnEitherSide() {
    List<Member> members =
        List.of(
            member("thing", "car", "voiture"),
            member("thing", "door", "porte"),
            member("thing", "red <thing>", "<thing> rouge"),
            member("owned", "<thing:1> 's <thing:2>", "<thing:2> de la <thing:1>"));
    assertThat(whole(members, "red Car 's door"))
        .containsExactly("owned: porte de la voiture rouge");
  }

  @Test
  void classesThatReferToEachOtherEnd() {
    List<Member> members = List.of(member("a", "x", "y"), member("a", "<a>", "<a> z"));
    assertThat(whole(members, "x")).startsWith("a: y", "a: y z").hasSizeLessThan(200);
  }

  @Test
  void numbersOfAnyScriptAreOneClass() {
    assertThat(whole(List.of(), "१२.५")).containsExactly("number: 12.5");
    assertThat(whole(List.of(), "12a")).isEmpty();
  }

  @Test
  void datesAreReadInEveryRegionsOrder() {
    var languages = new LanguagePair(Language.ENGLISH, Language.of("fr"));
    List<Member> calendar =
        CalendarClasses.of(
            languages,
            Preparation.learn(languages.source(), List.of("It rains.")),
            Preparation.learn(languages.target(), List.of("Il pleut.")));
    assertThat(whole(calendar, "March 5 , 2031")).containsExactly("date: 5 mars 2031");
    assertThat(whole(calendar, "29 February 2032")).containsExactly("date: 29 février 2032");
    assertThat(whole(calendar, "Monday")).containsExactly("weekday: lundi");
  }

  @Test
  void learntMemberIsSlotOnlyWhereTheExampleTranslatesItSo() {
    var classes = EquivalenceClasses.only(List.of(member("c", "bank", "Ufer")));
    AlignedCorpus corpus = WrittenExamples.of("the bank | das Ufer", "the bank | die Bank");
    assertThat(classes.slots(LinkedPair.of(corpus, 0))).containsExactly(new Slot("c", 1, 2, 1, 2));
    assertThat(classes.slots(LinkedPair.of(corpus, 1))).isEmpty();
  }
}
