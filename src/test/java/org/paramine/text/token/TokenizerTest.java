package org.paramine.text.token;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paramine.text.Language;
import org.paramine.text.Spaces;

class TokenizerTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '^',
      textBlock =
          """
          en => Edit /etc/apt/sources.list, then stop. => Edit /etc/apt/sources.list , then stop .
          en => Use apt-get --force-yes (or -f). => Use apt-get --force-yes ( or -f ) .
          en => See https://example.org/a_b?x=1&y=2. => See https://example.org/a_b?x=1&y=2 .
          en => Copy ~/.profile and *.deb to $HOME! => Copy ~/.profile and *.deb to $HOME !
          en => Mail root@example.org: it's "free". => Mail root@example.org : it ￭'s "￭ free ￭" .
          en => Dr. No paid 1,000.50 (e.g. tax). => Dr. No paid 1,000.50 ( e.g. tax ) .
          en => Read and/or write (etc.) here => Read and ￭/￭ or write ( etc. ) here
          en => a ||| b < c && d => a ||| b < c && d
          de => Öffne /home/jürgen. => Öffne /home/jürgen .
          de => Das „Debian-Paket“ am 3. Mai => Das „￭ Debian ￭-￭ Paket ￭“ am 3. Mai
          fr => L'eau : « froide » ou ::1 ? => L'￭ eau : « froide » ou ::￭ 1 ?
          ru => Это «DNS-сервер» — да. => Это «￭ DNS ￭-￭ сервер ￭» — да .
          hi => यह हिन्दी है। => यह हिन्दी है ।
          ja => 私はaptを使います。 => 私 は apt を 使い ます 。
          zh => 我们喜欢音乐，你呢？ => 我们 喜欢 音乐 ， 你 呢 ？
          """)
  void reversibleTokensGiveTheTextBack(String code, String text, String tokens) {
    Language language = Language.of(code);

    assertThat(Tokenizer.of(language).tokenize(text)).isEqualTo(Spaces.split(tokens));
    assertThat(Detokenizer.of(language).detokenize(Spaces.split(tokens))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '^',
      textBlock =
          """
          en => Mr. Li didn't pay $5,300 (10%)... => Mr. Li didn 't pay $ 5,300 ( 10 % ) ...
          en => "Go," she said. "It's No. 5." => " Go , " she said . " It 's No. 5 . "
          en => The girls' room isn’t big. => The girls ' room isn ’ t big .
          fr => J'ai dit : « l’eau » ! => J' ai dit : « l ’ eau » !
          de => Am 3. Mai kam „er“ bzw. Eva. => Am 3. Mai kam „ er “ bzw. Eva .
          ru => Он сказал «да», т.е. нет. => Он сказал « да » , т.е. нет .
          es => ¿Qué tal? => ¿ Qué tal ?
          bn => আমি বাংলায় গান গাই। => আমি বাংলায় গান গাই ।
          ja => 私はaptを使います。 => 私 は apt を 使い ます 。
          """)
  void mosesTokensOfProseGiveTheTextBack(String code, String text, String tokens) {
    Language language = Language.of(code);

    assertThat(Tokenizer.moses(language).tokenize(text)).isEqualTo(Spaces.split(tokens));
    assertThat(new MosesDetokenizer(language).detokenize(Spaces.split(tokens))).isEqualTo(text);
  }

  @Property(tries = 300, seed = "1")
  void noCharacterIsLostAndNoSpaceIsInvented(@ForAll("untidyText") String text) {
    Language english = Language.of("en");
    String bare = text.replace(" ", "");
    List<String> tokens = Tokenizer.of(english).tokenize(text);
    String restored = Detokenizer.of(english).detokenize(tokens);

    assertThat(String.join("", Tokenizer.moses(english).tokenize(text))).isEqualTo(bare);
    assertThat(restored.replace(" ", "")).isEqualTo(bare);
    assertThat(Spaces.split(restored)).hasSizeLessThanOrEqualTo(Spaces.split(text).size());
  }

  @Provide
  Arbitrary<String> untidyText() {
    return Arbitraries.of("a B é 7 . , ' \" - / : ( ) ! _ & | я 字 。 😀 \u0301 http://".split(" "))
        .injectNull(0.15)
        .map(piece -> piece == null ? " " : piece)
        .list()
        .ofMaxSize(25)
        .map(pieces -> String.join("", pieces));
  }

  @Test
  void aLongRunWithoutSpacesOverflowsNoStack() {
    String text = "http://" + "a/b.".repeat(50_000) + "c";

    assertThat(Tokenizer.of(Language.of("en")).tokenize(text)).containsExactly(text);
  }
}
