package org.paramine.ebmt.classes;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paramine.ebmt.WrittenExamples.member;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paramine.io.InputException;
import org.paramine.io.Progress;
import org.paramine.text.token.Preparation;

class ClassListTest {
  @TempDir Path folder;

  private List<Member> read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("classes.csv"), text, UTF_16);
    return ClassList.read(file, Preparation.tokenized(), Preparation.tokenized(), Progress.SILENT);
  }

  @Test
  void readsTableAsSpreadsheetsSaveIt() throws IOException {
    assertThat(
            read(
                "Towns;;\r\nClass;Source;Target\r\n;;\r\nTown;Cologne;Köln\r\nway;to <Town>;nach <town>\r\n"))
        .containsExactly(
            member("town", "Cologne", "Köln"), member("way", "to <town>", "nach <town>"));
  }

  @Test
  void headerChoosesTheColumns() throws IOException {
    assertThat(read("target,note,source,class\nKöln,on the Rhine,Cologne,town"))
        .containsExactly(member("town", "Cologne", "Köln"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a;b;|expected three cells",
        "a b;c;d|cannot name a class",
        "a;<b> c;<b> d|<b> is no class",
        "a;<number> c;d|different classes",
        "a;<number> <number>;<number> <number>|number them"
      })
  void namesTheLineAndTheFault(String row, String fault) {
    assertThatThrownBy(() -> read("x;y;z\n" + row))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("2:")
        .hasMessageContaining(fault);
  }
}
