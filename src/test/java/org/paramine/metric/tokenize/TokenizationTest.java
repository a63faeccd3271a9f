package org.paramine.metric.tokenize;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paramine.metric.tokenize.StandardTokenizer.Casing;

/** The expected tokens are sacreBLEU's and, for Japanese, MeCab's. */
class TokenizationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          13a      | It's 1,200.50 (net), 3-4 well-known.  | It's 1,200.50 ( net ) , 3 - 4 well-known .
          13a      | &amp;lt; &amp;quot; <skipped>x        | < & quot ; x
          13a      | a.,5                                  | a . ,5
          intl     | “It's” 3.5€ in 2019.                  | “ It ' s ” 3.5 € in 2019.
          intl     | new🫠emoji                            | new 🫠 emoji
          zh       | 用iPhone拍𠮷𠮷かな—ok                 | 用 iPhone 拍 𠮷𠮷かな — ok
          char     | a𠮷 b                                 | a 𠮷 b
          ja-mecab | 私は東京に行きました。                | 私 は 東京 に 行き まし た 。
          """)
  void cutsAsTheReferenceScorersDo(String name, String text, String tokens) {
    var tokenizer = new StandardTokenizer(Tokenization.named(name), Casing.MIXED);
    assertThat(String.join(" ", tokenizer.words(text))).isEqualTo(tokens);
  }

  @Test
  void eachScorerHasItsOwnSpaces() {
    String text = "a\u00A0b\u001Fc\u200Bd e";
    assertThat(Whitespace.PYTHON.split(text)).containsExactly("a", "b", "c\u200Bd", "e");
    assertThat(Whitespace.UNICODE.split(text)).containsExactly("a", "b\u001Fc\u200Bd", "e");
    assertThat(Whitespace.ASCII.split(text)).hasSize(2);
  }

  @Test
  void aSigmaBeforeADigitIsFinal() {
    assertThat(LowerCase.of("ΟΣ2b")).isEqualTo("ος2b");
  }
}
