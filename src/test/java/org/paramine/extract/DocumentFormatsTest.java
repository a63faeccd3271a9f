package org.paramine.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.junit.jupiter.api.Test;
import org.paramine.corpus.Block;
import org.paramine.corpus.Document;

class DocumentFormatsTest extends ExtractFixture {
  @Test
  void markdown() throws IOException {
    Document document =
        document(
            "a.md",
            """
            ---
            title: "Boats"
            ---
            # The *ferry*

            It leaves [at nine](times.md)
            from `pier 2`[^a].
            [^a]: Or `[^b]`.

            | Day | Time |
            |---|---|
            """);
    assertThat(document.title()).isEqualTo("Boats");
    assertThat(texts(document))
        .containsExactly("The ferry", "It leaves at nine from pier 2.", "Or [^b].", "Day", "Time");
  }

  @Test
  void docx() throws IOException {
    String body =
        """
        <w:document xmlns:w="w"><w:body>
        <w:p><w:pPr><w:pStyle w:val="berschrift1"/></w:pPr><w:r><w:t>Die Fähre</w:t></w:r></w:p>
        <w:p><w:r><w:t>Sie fä</w:t></w:r> <w:r><w:t>hrt</w:t><w:tab/><w:instrText>X</w:instrText>
        </w:r><w:del><w:r><w:t>nie</w:t></w:r></w:del><w:ins><w:r><w:t>oft.</w:t></w:r></w:ins></w:p>
        <w:tbl><w:tr><w:tc><w:p><w:r><w:t>Montag</w:t></w:r></w:p></w:tc></w:tr></w:tbl>
        </w:body></w:document>""";
    String styles = "<w:style w:styleId='berschrift1'><w:name w:val='heading 1'/></w:style>";
    assertThat(
            document("a.docx", zip("word/document.xml", body, "word/styles.xml", styles)).blocks())
        .containsExactly(
            new Block("Die Fähre", Block.Kind.HEADING, "h2"),
            new Block("Sie fährt oft.", Block.Kind.PARAGRAPH, "p"),
            new Block("Montag", Block.Kind.CELL, "td"));
  }

  @Test
  void odt() throws IOException {
    String body =
        """
        <content xmlns:t="t"><t:h>The ferry</t:h><t:p>It<t:s/><t:span>lea</t:span>ves<t:note>\
        <t:note-citation>1</t:note-citation><t:note-body><t:p>Not on Sundays.</t:p></t:note-body>\
        </t:note> at nine.<annotation><t:p>Check this</t:p></annotation></t:p></content>""";
    Document document =
        document("a.odt", zip("content.xml", body, "meta.xml", "<dc:title>Boats</dc:title>"));
    assertThat(document.title()).isEqualTo("Boats");
    assertThat(texts(document))
        .containsExactly("The ferry", "Not on Sundays.", "It leaves at nine.");
  }

  @Test
  void officeFilesLoadNoOutsideEntity() throws IOException {
    String secret = write("secret.bin", "The secret").toUri().toString();
    String body = "<!DOCTYPE p [<!ENTITY e SYSTEM '" + secret + "'>]><p>It is &e;</p>";
    Extraction extraction = extract(write("a.odt", zip("content.xml", body)));
    assertThat(extraction.documents()).isEmpty();
    assertThat(outcomes(extraction).get(0)).startsWith("a.odt FAILED").contains("entity");
  }

  @Test
  void epubInReadingOrder() throws IOException {
    String book =
        """
        <package><manifest><item id="a" href="a%20b.xhtml" media-type="application/xhtml+xml"/>
        <item id="z" href="text/z.xhtml" media-type="application/xhtml+xml"/></manifest>
        <spine><itemref idref="z"/><itemref idref="a"/></spine></package>""";
    byte[] epub =
        zip(
            "META-INF/container.xml", "<rootfile full-path='book/content.opf'/>",
            "book/content.opf", book,
            "book/a b.xhtml", "<html><head><title/></head><body><p>Second</p></body></html>",
            "book/text/z.xhtml", "<p>First</p>");
    assertThat(texts(document("a.epub", epub))).containsExactly("First", "Second");
  }

  @Test
  void pdfLinesAreRejoinedAndRunningHeadsDropped() throws IOException {
    try (var pdf = new PDDocument()) {
      addPage(
          pdf,
          "The ferry leaves the harbour every morning and fol-",
          "lows the coast as far as the lighthouse, then to the",
          "Outer Isles.",
          "In winter the timetable is shorter, since the boat is");
      addPage(
          pdf,
          "then in the yard for three weeks and has its hull",
          "painted.",
          "",
          "Tickets are sold on board.");
      assertThat(texts(document("a.pdf", save(pdf))))
          .containsExactly(
              "The ferry leaves the harbour every morning and follows the coast as far as the"
                  + " lighthouse, then to the Outer Isles.",
              "In winter the timetable is shorter, since the boat is then in the yard for three"
                  + " weeks and has its hull painted.",
              "Tickets are sold on board.");
    }
  }

  @Test
  void pdfsThatCannotBeReadSayWhy() throws IOException {
    try (var pdf = new PDDocument()) {
      pdf.addPage(new PDPage());
      write("scan.pdf", save(pdf));
      var padding = new PDStream(pdf);
      try (OutputStream content = padding.createOutputStream(COSName.FLATE_DECODE)) {
        content.write(new byte[65 << 20]);
      }
      pdf.getPage(0).setContents(padding);
      write("padded.pdf", save(pdf));
      pdf.getPage(0).setContents(List.of());
      pdf.protect(new StandardProtectionPolicy("owner", "user", new AccessPermission()));
      write("locked.pdf", save(pdf));
    }
    assertThat(outcomes(extract(folder)))
        .containsExactly(
            "locked.pdf FAILED needs a password; save it without one",
            "padded.pdf FAILED expands more than 100 times when unpacked",
            "scan.pdf FAILED has no text; if it is a scan, run OCR on it first");
  }

  private static void addPage(PDDocument pdf, String... lines) throws IOException {
    var page = new PDPage();
    pdf.addPage(page);
    try (var content = new PDPageContentStream(pdf, page)) {
      content.setFont(new PDType1Font(Standard14Fonts.FontName.COURIER), 10);
      show(content, 760, "Harbour Guide, page " + pdf.getNumberOfPages());
      for (int i = 0; i < lines.length; i++) {
        show(content, 700 - 12 * i, lines[i]);
      }
      show(content, 40, "- " + pdf.getNumberOfPages() + " -");
    }
  }

  private static void show(PDPageContentStream content, int height, String text)
      throws IOException {
    content.beginText();
    content.newLineAtOffset(72, height);
    content.showText(text);
    content.endText();
  }

  private static byte[] save(PDDocument pdf) throws IOException {
    var bytes = new ByteArrayOutputStream();
    pdf.save(bytes);
    return bytes.toByteArray();
  }
}
