package org.paramine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.testing.Cli;

/**
 * A toy language with free word order, in which only the tree tells subject from object. Its
 * translation puts the subject first.
 */
class SyntaxCommandsTest {
  private static final List<String> NOUNS = List.of("a", "b", "c", "d", "e", "f", "g", "h");
  private static final String BRACKETS = "(S (%3$s (N %1$s)) (%4$s (N %2$s)) (V v))";
  private static final String FACTORS = "%1$s|%1$s|N|%3$s %2$s|%2$s|N|%4$s v|v|V|root";
  private static final String PLAIN = "%s %s v";
  private static final String CONLLU =
      """
      1\t%1$s\t_\tNOUN\t_\t_\t3\t%3$s\t_\t_
      2\t%2$s\t_\tNOUN\t_\t_\t3\t%4$s\t_\t_
      3\tv\t_\tVERB\t_\t_\t0\troot\t_\t_
      """;

  @TempDir Path folder;

  private static String subjectFirst(String notation, String first, String second) {
    return notation.formatted(first, second, "nsubj", "obj") + "\n";
  }

  private static String objectFirst(String notation, String first, String second) {
    return notation.formatted(first, second, "obj", "nsubj") + "\n";
  }

  /** Trains on every pair of nouns but a and b. */
  private Cli train(String notation, Object... options) throws IOException {
    StringBuilder source = new StringBuilder();
    StringBuilder target = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (String subject : NOUNS) {
      for (String object : NOUNS) {
        if (!subject.equals(object) && !(subject + object).matches("ab|ba")) {
          source.append(subjectFirst(notation, subject, object));
          source.append(objectFirst(notation, object, subject));
          target.append("%s1 %s1 v1\n".formatted(subject, object).repeat(2));
          links.append("0-0 1-1 2-2\n0-1 1-0 2-2\n");
        }
      }
    }
    List<Object> words = new ArrayList<>(List.of("train", file("x", source), file("y", target)));
    words.addAll(List.of("-s", "la", "-t", "ja", "--tokenized", "--links", file("links", links)));
    words.addAll(List.of("--out", folder.resolve("model")));
    words.addAll(List.of(options));
    Cli trained = Cli.run(words.toArray());
    assertThat(trained.status()).as(trained.err()).isZero();
    return trained;
  }

  private Path file(String name, CharSequence text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Cli translate(String input, Object... options) {
    List<Object> words = new ArrayList<>(List.of("translate", folder.resolve("model")));
    words.addAll(List.of(options));
    return Cli.runWithInput(input, words.toArray());
  }

  @Test
  void theSameWordsAreTranslatedAsTheirTreeSays() throws IOException {
    for (String notation : List.of(BRACKETS, CONLLU)) {
      train(notation, "--system", "syntax");

      String input =
          subjectFirst(notation, "a", "b")
              + objectFirst(notation, "a", "b")
              + subjectFirst(notation, "c", "new");
      assertThat(translate(input).out()).isEqualTo("a1 b1 v1\nb1 a1 v1\nc1 new v1\n");
    }
  }

  @Test
  void aTreeSystemIsTunedOnTreesAndTranslatesWhatHasNone() throws IOException {
    train(CONLLU, "--system", "syntax");
    Path dev = file("dev", subjectFirst(CONLLU, "a", "b") + objectFirst(CONLLU, "a", "b"));
    Path references = file("ref", "a1 b1 v1\nb1 a1 v1\n");

    Cli tuned =
        Cli.run("tune", folder.resolve("model"), dev, references, "-m", "chrf", "--rounds", 1);
    Cli plain = translate("c v\n\n");
    Cli forced = translate("<x translation=\"z\">c d</x> v\n", "--xml-input", "exclusive");

    assertThat(tuned.out()).contains("100.0 after");
    assertThat(plain.out()).isEqualTo("c1 v1\n\n");
    assertThat(plain.err()).contains("without a tree");
    assertThat(forced.out()).isEqualTo("z v1\n");
  }

  @Test
  void aLanguageWithoutTreesOrChunkerIsToldSo() throws IOException {
    assertThat(train(PLAIN, "--system", "syntax").err()).contains("no chunker for Latin");
    assertThat(translate("c v\n").out()).isEqualTo("c1 v1\n");
  }

  @Test
  void aPhraseSystemTakesTheWordsOfAnyNotation() throws IOException {
    train(FACTORS);

    for (String notation : List.of(BRACKETS, CONLLU, FACTORS, PLAIN)) {
      assertThat(translate(subjectFirst(notation, "c", "c")).out()).isEqualTo("c1 c1 v1\n");
    }
    assertThat(translate("<wall/>\n").out()).isEqualTo("<wall/>\n");
  }

  @Test
  void markupOrdersTheTranslationOfASystemWithClauseWalls() throws IOException {
    train(PLAIN, "--clause-walls");

    assertThat(translate("v c\nv <wall/> c\n").out()).isEqualTo("c1 v1\nv1 c1\n");
    assertThat(translate("<zone> v c </zone> d\n", "--nbest", 20).out())
        .contains("d1 c1 v1")
        .doesNotContain("c1 d1 v1");
    assertThat(translate("c v\n<zone> c v\n").err())
        .contains("standard input:2: a <zone> is never");
  }
}
