package org.paramine.system.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandWordsTest {
  @Test
  void quotesGroupAndNothingIsExpanded() {
    assertThat(CommandWords.of(" mt\t--name='a b' \"it's\" '' $HOME *.txt C:\\mt '|' "))
        .containsExactly("mt", "--name=a b", "it's", "", "$HOME", "*.txt", "C:\\mt", "|");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a | b", "a |b", "a > f", "a 2>/dev/null", "a <f", "a && b", "a ; b"})
  void refusesWhatOnlyAShellUnderstands(String command) {
    assertThatThrownBy(() -> CommandWords.of(command)).hasMessageContaining("without a shell");
  }

  @Test
  void refusesAnOpenQuoteAndNothingAtAll() {
    assertThatThrownBy(() -> CommandWords.of("mt 'a b")).hasMessageContaining("open '");
    assertThatThrownBy(() -> CommandWords.of(" ")).hasMessageContaining("empty");
  }

  @Property(seed = "1", tries = 100)
  void quotedWordsComeBack(
      @ForAll @Size(min = 1, max = 5) List<@Chars({'a', ' ', '"', '|', '\\', '>'}) String> words) {
    String command = words.stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
    assertThat(CommandWords.of(command)).isEqualTo(words);
  }
}
