package org.paramine.corpus.format;

import static org.apache.commons.text.StringEscapeUtils.escapeXml10;

import java.io.IOException;
import java.io.Writer;
import org.paramine.corpus.CorpusTsv;
import org.paramine.corpus.SentencePair;
import org.paramine.io.Version;
import org.paramine.text.Language;
import org.paramine.text.LanguagePair;

/** Writes TMX 1.4. A pair's score, documents and method become properties of its unit. */
public final class TmxWriter {
  private TmxWriter() {}

  public static void write(Writer out, LanguagePair languages, Iterable<SentencePair> pairs)
      throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<tmx version=\"1.4\">\n");
    out.write("<header creationtool=\"paramine\" creationtoolversion=\"" + Version.current());
    out.write("\" segtype=\"sentence\" o-tmf=\"paramine\" adminlang=\"en\" srclang=\"");
    out.write(languages.source() + "\" datatype=\"plaintext\"/>\n<body>\n");
    for (SentencePair pair : pairs) {
      out.write("<tu>\n");
      property(out, "x-score", CorpusTsv.format(pair.score()));
      property(out, "x-source_document", pair.sourceDocument());
      property(out, "x-target_document", pair.targetDocument());
      property(out, "x-method", pair.method());
      variant(out, languages.source(), pair.source());
      variant(out, languages.target(), pair.target());
      out.write("</tu>\n");
    }
    out.write("</body>\n</tmx>\n");
  }

  private static void property(Writer out, String type, String value) throws IOException {
    if (!value.isEmpty()) {
      out.write("  <prop type=\"" + type + "\">" + escapeXml10(value) + "</prop>\n");
    }
  }

  private static void variant(Writer out, Language language, String text) throws IOException {
    out.write("  <tuv xml:lang=\"" + language + "\"><seg>" + escapeXml10(text) + "</seg></tuv>\n");
  }
}
