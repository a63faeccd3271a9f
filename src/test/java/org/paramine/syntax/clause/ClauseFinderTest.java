package org.paramine.syntax.clause;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paramine.syntax.Analysis;
import org.paramine.syntax.chunk.Chunker;
import org.paramine.syntax.format.Notation;
import org.paramine.text.Language;
import org.paramine.text.Spaces;

class ClauseFinderTest {
  private static final ClauseFinder ANY_LANGUAGE = new ClauseFinder(null);
  private static final ClauseFinder ENGLISH = english();

  private static ClauseFinder english() {
    try {
      return new ClauseFinder(Chunker.open(Language.of("en"), null));
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private static List<String> clauses(ClauseFinder finder, Analysis analysis) {
    List<String> tokens = analysis.tokens();
    return finder.clauses(tokens, analysis).stream()
        .map(clause -> String.join(" ", tokens.subList(clause.start(), clause.end())))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          she wants to leave the city . | she wants to leave the city
          what do you want ? | what do you want
          please let me go home . | please let me go home
          he cooks and she reads . | he cooks / and she reads
          if it rains , we will stay . | if it rains / we will stay
          i think he is right . | i think he is right / he is right
          the man who bought the house is old . | who bought the house / the man who bought the house is old
          it is late . we must go . | it is late / we must go
          they say that he wants to stay , and secretly builds a house . | that he wants to stay / and secretly builds a house / they say that he wants to stay
          """)
  void englishClausesComeFromChunks(String sentence, String expected) {
    assertThat(clauses(ENGLISH, Analysis.bare(Spaces.split(sentence))))
        .containsExactlyInAnyOrder(expected.split(" / "));
  }

  @Test
  void aTreeGivesItsTensedClausesWithTheirConjunctions() {
    String tree =
        """
        (S (NP (PRP I)) (VP (VBP know) (SBAR (IN that) (S (NP (PRP he))
          (VP (VBZ wants) (S (VP (TO to) (VP (VB go)))))))) (. .))""";

    assertThat(clauses(ANY_LANGUAGE, Notation.analysis(Notation.BRACKETS.segment(tree))))
        .containsExactly("I know that he wants to go", "that he wants to go");
  }

  @Test
  void dependenciesGiveTheClausesThatHaveASubject() {
    String block =
        """
        1 Er _ PRON _ _ 2 nsubj _ _
        2 hofft _ VERB _ _ 0 root _ _
        3 zu _ PART _ _ 4 mark _ _
        4 gehen _ VERB _ _ 2 xcomp _ _
        5 , _ PUNCT _ _ 8 punct _ _
        6 wenn _ SCONJ _ _ 8 mark _ _
        7 er _ PRON _ _ 8 nsubj _ _
        8 darf _ VERB _ _ 4 advcl _ _""";

    assertThat(clauses(ANY_LANGUAGE, Notation.analysis(Notation.CONLLU.segment(block))))
        .containsExactly("Er hofft zu gehen , wenn er darf", "wenn er darf");
  }

  @Test
  void otherwisePunctuationPartsClausesButNotLists() {
    Analysis sentence =
        Analysis.bare(Spaces.split("wir kaufen Brot , Salz , weil es 3,5 kostet ."));

    assertThat(clauses(ANY_LANGUAGE, sentence))
        .containsExactly("wir kaufen Brot", "weil es 3,5 kostet");
  }
}
