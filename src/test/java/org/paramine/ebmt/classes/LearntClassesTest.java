package org.paramine.ebmt.classes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.paramine.ebmt.WrittenExamples;
import org.paramine.smt.phrase.AlignedCorpus;

class LearntClassesTest {
  private static List<Set<String>> classes(List<Member> members) {
    Map<String, Set<String>> byName = new TreeMap<>();
    for (Member member : members) {
      byName
          .computeIfAbsent(member.className(), unused -> new HashSet<>())
          .add(String.join(" ", member.source()) + " = " + String.join(" ", member.target()));
    }
    return List.copyOf(byName.values());
  }

  @Test
  void differencesBecomeClassesThatReferToEarlierOnes() {
    String turned = " | 0-0 1-1 2-4 3-2 3-3 4-5";
    AlignedCorpus corpus =
        WrittenExamples.of(
            "we count apple trees . | nous comptons arbres à pommes ." + turned,
            "we count pear trees . | nous comptons arbres à poires ." + turned,
            "we count sheep . | nous comptons moutons .",
            "they sell boats . | ils vendent bateaux .");
    List<Set<String>> classes = classes(RuleInduction.learn(corpus));
    assertThat(classes).hasSize(2);
    assertThat(classes.get(0))
        .contains(
            "apple trees = arbres à pommes", "pear trees = arbres à poires", "sheep = moutons");
    assertThat(classes.get(1)).containsExactlyInAnyOrder("apple = pommes", "pear = poires");
  }

  @Test
  void laterRoundsGeneraliseOverEarlierClasses() {
    AlignedCorpus corpus =
        WrittenExamples.of(
            "i eat apples . | je mange pommes .",
            "i eat pears . | je mange poires .",
            "apples are very good | pommes sont très bonnes",
            "pears are very dear | poires sont très chères");
    assertThat(classes(RuleInduction.learn(corpus)))
        .containsExactly(
            Set.of("apples = pommes", "pears = poires"), Set.of("good = bonnes", "dear = chères"));
  }

  @Test
  void examplesWhoseTargetsDifferElsewhereGiveNoRule() {
    AlignedCorpus corpus =
        WrittenExamples.of(
            "i eat apples . | je mange pommes .", "i eat pears . | je prends poires .");
    assertThat(RuleInduction.learn(corpus)).isEmpty();
  }

  @Test
  void clustersKeepPartsOfSpeechApart() {
    Random random = new Random(1);
    String[] rows = new String[1500];
    Arrays.setAll(
        rows,
        unused ->
            "the n%1$d v%2$d . | le N%1$d V%2$d ."
                .formatted(random.nextInt(70), random.nextInt(70)));
    List<Set<String>> clusters = classes(BilingualClusters.learn(WrittenExamples.of(rows)));
    assertThat(clusters).anyMatch(cluster -> cluster.size() > 1);
    assertThat(clusters)
        .allMatch(cluster -> cluster.stream().map(pair -> pair.charAt(0)).distinct().count() == 1);
  }
}
