package org.paramine.syntax.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.paramine.io.InputException;
import org.paramine.io.LineReader;
import org.paramine.syntax.Analysis;
import org.paramine.syntax.TreeText;
import org.paramine.syntax.Word;
import org.paramine.testing.RecordedProgress;

class SegmentReaderTest {
  private static final String TREE = "(S (NP (PRP I)) (VP (VBP sing)))";
  private static final String BLOCK =
      "1\tI\tI\tPRON\tPRP\t_\t2\tnsubj\t_\t_\n2\tsing\tsing\tVERB\tVBP\t_\t0\troot\t_\t_\n";

  private final RecordedProgress progress = new RecordedProgress();

  private SegmentReader reader(InputStream bytes) throws IOException {
    Path name = Path.of("in");
    return SegmentReader.of(LineReader.of(bytes, name, progress), name, progress);
  }

  private List<String> segments(String text) throws IOException {
    SegmentReader reader = reader(new ByteArrayInputStream(text.getBytes(UTF_8)));
    List<String> segments = new ArrayList<>();
    for (String segment = reader.next(); segment != null; segment = reader.next()) {
      segments.add(segment);
    }
    return segments;
  }

  private List<Analysis> analyses(String text) throws IOException {
    return segments(text).stream().map(Notation::analysis).toList();
  }

  @Example
  void treebankTreesLoseEmptyElementsFunctionTagsAndEscapes() throws IOException {
    String text =
        """
        ( (S (NP-SBJ-1 (-NONE- *))
            (VP=2 (VB Add)
              (NP (-LRB- -LRB-) (CD 1\\/2) (-RRB- -RRB-)))
            (. .)) )

        (ROOT
          (NP the end))
        """;

    assertThat(analyses(text))
        .map(TreeText::of)
        .containsExactly(
            "(S (VP (VB Add) (NP (-LRB- () (CD 1/2) (-RRB- )))) (. .))", "(NP (X the) (X end))");
  }

  @Example
  void failedParsesAndBlankLinesKeepTheirPlaces() throws IOException {
    String text = String.join("\n", "(())", TREE, "", "not parsed", TREE, "(ROOT)", TREE);

    assertThat(segments(text))
        .map(Notation::plainText)
        .containsExactly("", "I sing", "", "not parsed", "I sing", "", "I sing");
    assertThat(progress.warnings()).first().asString().startsWith("in:1: has no words");
  }

  @Example
  void conlluGivesItsSyntacticWords() throws IOException {
    String text =
        """
        # written by a parser

        # text = Vámonos 10 000
        1-2\tVámonos\t_\t_\t_\t_\t_\t_\t_\t_
        1\tVamos\tir\tVERB\t_\tMood=Imp|Person=1\t0\troot\t_\t_
        2\tnos\t_\t_\tpp\t_\t1\tobj\t_\t_
        2.1\tvamos\tir\tVERB\t_\t_\t_\t_\t1:conj\t_
        3\t10 000\t_\tNUM\t_\t_\t1\tobl\t_\t_


        # text =

        """;

    List<String> segments = segments(text + BLOCK.replace("\t", "  "));

    assertThat(segments).map(Notation::plainText).containsExactly("Vamos nos 10_000", "", "I sing");
    Analysis first = Notation.analysis(segments.get(0));
    assertThat(first.words())
        .startsWith(
            new Word("Vamos", "ir", "VERB", "root", Word.NO_HEAD),
            new Word("nos", null, "pp", "obj", 0));
    assertThat(TreeText.of(first))
        .isEqualTo("(root (VERB Vamos) (obj (pp nos)) (obl (NUM 10_000)))");
  }

  @Example
  void aTaggersOutputHasNoTree() throws IOException {
    assertThat(analyses("1\tGo\tgo\tVERB\t_\t_\t_\t_\t_\t_\n").get(0).tree()).isNull();
    assertThat(analyses("Go|go|VB|root\n&#124;|bar|SYM|dep it|it|PRP|obj\n").get(1))
        .isEqualTo(
            new Analysis(
                List.of(
                    new Word("|", "bar", "SYM", "dep", Word.NO_HEAD),
                    new Word("it", "it", "PRP", "obj", Word.NO_HEAD)),
                null));
  }

  @Example
  void textThatResemblesAnnotationStaysText() throws IOException {
    for (String text :
        List.of(
            "(see below)",
            "(Applause)\n(Laughter)",
            "(A) (B)",
            "(see Smith (2001))",
            "(NB (see below))",
            "(S) stands for small",
            "(a bracket that stays open\nand more",
            "()",
            "Home|About|Contact",
            "yes|no on|off",
            "a|b c|d e|f\nplain words\nmore of them",
            "| a | b |\n|---|---|",
            "# Heading\n\n# text = none\nwords",
            "1\tA numbered line\n2\tAnother",
            "1 2 3 4 5 6 7 8 9 10",
            "plain\nwords\n" + TREE)) {
      assertThat(segments(text + "\n")).isEqualTo(text.lines().toList());
    }
    assertThat(progress.warnings()).hasSize(2).last().asString().startsWith("in:3: looks like");
  }

  @Example
  void faultsNameTheirLine() {
    assertRefused(TREE + "\n" + TREE + ")\n" + TREE, "in:2: has text or a )");
    assertRefused(TREE + "\n(S (NP (N x)\n" + TREE, "in:2: the tree is never closed");
    assertRefused(
        "(S ".repeat(50_000) + "x" + ")".repeat(50_000) + ("\n" + TREE).repeat(3), "deep");
    assertRefused(BLOCK + BLOCK, "in:3: expected word 3");
    assertRefused(BLOCK + "3\tloud\n", "in:3: has 2 columns");
    assertRefused(
        BLOCK.replace("\t0\t", "\t1\t"), "in:1: the heads from this word run in a circle");
    assertRefused(BLOCK.replace("\t0\t", "\t7\t"), "in:2: the head is beyond");
    assertRefused("a|b|c d|e|f\n".repeat(2) + "g|h|i j\n", "in:3: word 2");
    assertRefused("a|b c|d e|f\n" + "a|b|c d|e|f\n".repeat(2), "in:2: the words have 3 factors");
    assertRefused("a|b|c d|e|f\n".repeat(2) + "g|h\n", "in:3: the words have 2 factors");
  }

  private void assertRefused(String text, String message) {
    assertThatThrownBy(() -> segments(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Example
  void aSentenceFromAPipeIsReturnedWithoutWaitingForTheNext() throws IOException {
    for (String text :
        List.of(
            "(I sing\n",
            "# I sing\n",
            TREE + "\n",
            "(ROOT\n" + TREE + ")\n",
            "# sent_id = 1\n" + BLOCK + "\n",
            "I|I|PRP sing|sing|VBP\n")) {
      String segment = reader(new BufferedInputStream(lineByLine(text))).next();

      assertThat(Notation.plainText(segment)).endsWith("I sing");
    }
  }

  /** Gives a line for each read, and fails where a pipe would wait for ever. */
  private static InputStream lineByLine(String text) {
    List<String> lines = new ArrayList<>(List.of(text.split("(?<=\n)")));
    return new InputStream() {
      @Override
      public int read() {
        throw new UnsupportedOperationException();
      }

      @Override
      public int read(byte[] buffer, int offset, int length) {
        byte[] line = lines.remove(0).getBytes(UTF_8);
        System.arraycopy(line, 0, buffer, offset, line.length);
        return line.length;
      }
    };
  }

  @Property(tries = 100, seed = "1")
  void treesAreReadBackHoweverTheyAreLaidOut(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> trees =
        Stream.generate(() -> "(S (NP (N a)) " + tree(random, 4) + ")").limit(3).toList();
    String gap = List.of(" ", "", "\n", "\r\n\t ").get(random.nextInt(4));

    assertThat(analyses(String.join("\n", trees).replace(" (", gap + "(") + "\n"))
        .map(TreeText::of)
        .isEqualTo(trees);
  }

  private static String tree(Random random, int depth) {
    if (depth == 0 || random.nextInt(3) == 0) {
      return "(T " + List.of("a", "b|c", "#", "é").get(random.nextInt(4)) + ")";
    }
    return Stream.generate(() -> tree(random, depth - 1))
        .limit(1 + random.nextInt(3))
        .collect(Collectors.joining(" ", "(P ", ")"));
  }

  @Property(tries = 300, seed = "2")
  void damagedInputIsReadOrRefusedByLine(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String sentence = List.of(TREE, BLOCK, "I|I|PRP sing|sing|VBP").get(random.nextInt(3));
    StringBuilder text = new StringBuilder((sentence + "\n").repeat(3));
    for (int edit = 0; edit < 3; edit++) {
      text.setCharAt(
          random.nextInt(text.length()), "()|\t\n #_0-\u00a0".charAt(random.nextInt(11)));
    }

    try {
      assertThat(segments(text.toString())).map(Notation::plainText).isNotEmpty();
    } catch (InputException e) {
      assertThat(e).hasMessageMatching("in:\\d+: .+");
    }
  }
}
