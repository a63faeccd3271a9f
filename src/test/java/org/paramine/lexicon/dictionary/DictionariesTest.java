package org.paramine.lexicon.dictionary;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paramine.io.InputException;
import org.paramine.io.Progress;

/** The entries are model-written, in the layouts that the publishers use. */
class DictionariesTest {
  @TempDir Path folder;

  private List<String> read(Path file) throws IOException {
    return Dictionaries.read(file, Progress.SILENT).stream()
        .map(entry -> entry.headword() + "=" + entry.translation())
        .toList();
  }

  private List<String> read(String content) throws IOException {
    return read(Files.writeString(folder.resolve("words.txt"), content));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "house\tHaus\ndog\tHund\n",
        "source\ttarget\tscore\nhouse\tHaus\t0.9\n\ndog\tHund\t0.8\n",
        "\uFEFFEnglish,German\r\n\"house\",\"Haus\"\r\ndog,Hund\r\n",
        "My word list\nen;de\nhouse;Haus\n;\ndog;Hund\n",
        "# made today\nhouse @ Haus\ndog @ Hund\n",
        "house Haus\ndog Hund",
        "\"house\"\t\"Haus\"\n\"dog\"\tHund\n",
        "1\thouse\tHaus\n2\tdog\tHund\n",
        "house (building)\tHaus {n}\ndog\tHund {m} [zool.]\n",
      })
  void tablesGiveTheSameEntries(String content) throws IOException {
    assertThat(read(content)).containsExactly("house=Haus", "dog=Hund");
  }

  @Test
  void categoriesComeFromAThirdColumnOrFromTags() throws IOException {
    String rows = "walk\tgehen\tV, vi.\ndog <n>\tHund <masc>\t0.8\nred\trot\tas of blood\n";
    assertThat(Dictionaries.read(Files.writeString(folder.resolve("a.tsv"), rows), Progress.SILENT))
        .map(entry -> String.join(" ", entry.categories()))
        .containsExactly("V vi", "n masc", "");
    assertThat(Dictionaries.read(dictd("Boot /boːt/ <neut>\nboat <n>\n"), Progress.SILENT))
        .containsExactly(new Entry("Boot", "boat", List.of("neut", "n")));
  }

  @Test
  void readsUtf16() throws IOException {
    Path file = Files.writeString(folder.resolve("words.csv"), "door,Tür\n", UTF_16);
    assertThat(read(file)).containsExactly("door=Tür");
  }

  @Test
  void cedictGivesBothScriptsAndSkipsReferences() throws IOException {
    assertThat(
            read(
                "# comment\n書 书 [shu1] /book; letter (formal)/CL:本[ben3]/see 書經|书经[Shu1 jing1]/\n"))
        .containsExactly("書=book", "书=book", "書=letter", "书=letter");
  }

  @Test
  void dictdArticlesLoseDefinitionsAndExamples() throws IOException {
    Path index =
        dictd(
            "Hut /huːt/ <n, masc>\n1. chapeau, feutre 2.\nKopfbedeckung\n 3.\nDeckel\n2. garde\nSchutz\n",
            "Boot /boːt/ <neut>\n [naut.] boat <n>, dinghy <n>\n      \"ein Boot\"  - a boat\n see: {Boote}\n",
            "sit /sɪt/ <V>\n1. बैठ~जाना\n      \"Sit here.\"\n");
    assertThat(read(index))
        .containsExactly(
            "Hut=chapeau", "Hut=feutre", "Hut=garde", "Boot=boat", "Boot=dinghy", "sit=बैठ जाना");
  }

  @Test
  void anIndexNeedsItsArticles() throws IOException {
    Path index = dictd("Hut\nchapeau\n");
    Files.writeString(folder.resolve("words.dict"), "Hut");
    assertThatThrownBy(() -> read(index))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("install it again");
    Files.delete(folder.resolve("words.dict"));
    assertThatThrownBy(() -> read(index)).hasMessageContaining("only an index");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "house\ndog\n", "This is only some prose.\nIt has no columns at all.\n"})
  void otherFilesAreRefused(String content) {
    assertThatThrownBy(() -> read(content))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no dictionary entries");
  }

  private Path dictd(String... articles) throws IOException {
    var index = new StringBuilder("00databaseutf8\tA\tA\n");
    int offset = 0;
    for (String article : articles) {
      int length = article.getBytes(UTF_8).length;
      index.append("word\t" + base64(offset) + "\t" + base64(length) + "\n");
      offset += length;
    }
    Files.writeString(folder.resolve("words.dict"), String.join("", articles));
    return Files.writeString(folder.resolve("words.index"), index);
  }

  private static String base64(int number) {
    String digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    return "" + digits.charAt(number / 64) + digits.charAt(number % 64);
  }
}
