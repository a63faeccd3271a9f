package org.paramine.smt.translit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paramine.io.Progress;

class PairListTest {
  @Test
  void aHeaderIsDroppedAndNamesAreTakenWordByWord(@TempDir Path folder) throws IOException {
    String rows = "name\tspelling\r\nनई दिल्ली\tNai Dilli\r\n\r\nन्यूयॉर्क\tNew York\r\n";

    assertThat(PairList.read(Files.writeString(folder.resolve("names.tsv"), rows), Progress.SILENT))
        .containsExactly(
            new WordPair("नई", "Nai"),
            new WordPair("दिल्ली", "Dilli"),
            new WordPair("न्यूयॉर्क", "New York"));
  }
}
