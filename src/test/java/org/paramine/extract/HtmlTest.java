package org.paramine.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paramine.corpus.Block;
import org.paramine.corpus.Document;

class HtmlTest extends ExtractFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<p>Un<b>believ</b>able, <i>he</i>  said<sup>2</sup>. | Unbelievable, he said2.",
        "<div>Before<p>inside</p>after</div> | Before/inside/after",
        "<table><tr><td>One<td>Two</table> | One/Two",
        "<p>A line that<br>runs on.<br>Another<br><br>and a third | "
            + "A line that runs on./Another/and a third",
        "<p>A &lt;b&gt; &amp; co&shy;py<script>x()</script><!-- y --> | A <b> & copy",
        "<script src='a.js'/><p>After<a id='x'/> it | After it",
        "<p><ruby>漢<rp>(<rt>kan<rp>)</ruby>字 | 漢字",
        "<p>Press <span><span hidden>Cmd</span><span hidden>Ctrl</span></span>+F | Press Ctrl+F",
        "<h2>Title<a>¶</a></h2><div hidden>Folded</div> | Title/Folded"
      })
  void blocksHoldTheTextThatAReaderSees(String html, String blocks) throws IOException {
    assertThat(texts(document("a.html", html))).containsExactly(blocks.split("/"));
  }

  @Test
  void blocksKnowTheirKind() throws IOException {
    assertThat(document("a.html", "<h1>A</h1><ul><li>B</ul><pre>C\n D</pre>").blocks())
        .containsExactly(
            new Block("A", Block.Kind.HEADING, "h1"),
            new Block("B", Block.Kind.ITEM, "li"),
            new Block("C D", Block.Kind.CODE, "pre"));
  }

  @Test
  void menusAndFootersAreSetApart() throws IOException {
    String html =
        """
        <header><a href=/>Harbour Tours</a></header><nav>You are here</nav>
        <ul><li><a href=a>Prices</a><li><a href=b>Contact</a></ul>
        <p><a href=a>Home</a> | <a href=b>Jobs</a> | <a href=c>Press</a>
        <article><header><h1>Lunch</h1></header><div class=menu>Soup with bread</div>
        <p><a href=x>Book a table</a><aside>Dogs are welcome.</aside></article>
        <div class=cookie-banner>We use cookies.</div><div id=footer>All rights reserved.</div>
        """;
    assertThat(texts(document("a.html", html)))
        .containsExactly("Lunch", "Soup with bread", "Book a table", "Dogs are welcome.");
  }

  @Test
  void anUnclosedMenuDoesNotSwallowThePage() throws IOException {
    String prose = "The ferry leaves at nine. ".repeat(20).strip();
    assertThat(texts(document("a.html", "<nav><a href=/>Home</a><p>" + prose))).contains(prose);
  }

  @Test
  void unmarkedFootersAreKnownByRepeating() throws IOException {
    for (int page = 0; page < 6; page++) {
      write(
          page + ".html", "<p>This is the story of boat " + page + "<p>Thank you for your visit.");
    }
    assertThat(texts(extract(folder).documents().get(3)))
        .containsExactly("This is the story of boat 3");
  }

  @Test
  void readsTitleDateAndLinksToTranslations() throws IOException {
    Document page =
        document(
            "en/a.html",
            """
            <title> The  ferry </title><meta property=article:published_time content=2026-03-01T9>
            <link rel=alternate hreflang=fr href=https://Example.org/fr/a#top>
            <p>Text <a href="../de/die fähre.html">Deutsch</a> <a href=b.html>Next</a>
            """);
    assertThat(page.title()).isEqualTo("The ferry");
    assertThat(page.date()).isEqualTo(LocalDate.of(2026, 3, 1));
    assertThat(page.translations())
        .containsExactly("https://example.org/fr/a", folder + "/de/die fähre.html");
  }

  @ParameterizedTest
  @CsvSource({
    "KOI8-R, <meta charset=koi8-r>, Паром",
    "Shift_JIS, <?xml version='1.0' encoding='Shift_JIS'?>, 港の船",
    "windows-1252, <meta http-equiv=Content-Type content='text/html; charset=ISO-8859-1'>, „Fähre“",
    "UTF-8, <meta charset=iso-8859-1>, Fähre",
    "UTF-16, <meta charset=utf-8>, Fähre",
    "windows-1251, <html>, Паром выходит из гавани каждое утро и прибывает на остров к полудню."
  })
  void decodesByMarkMarkupOrDetection(String charset, String head, String text) throws IOException {
    assertThat(texts(document("a.html", (head + "<p>" + text).getBytes(charset))))
        .isEqualTo(List.of(text));
  }

  @Test
  void deepNestingIsFlattened() throws IOException {
    assertThat(texts(document("a.html", "<div>".repeat(20_000) + "Deep"))).containsExactly("Deep");
  }
}
