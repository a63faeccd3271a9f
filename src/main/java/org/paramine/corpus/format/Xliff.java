package org.paramine.corpus.format;

import static org.paramine.corpus.format.XmlCursor.escape;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paramine.corpus.CorpusTsv;
import org.paramine.corpus.SentencePair;

/** Reads XLIFF 1.2 and 2, and writes 1.2, which more tools open. */
final class Xliff implements Unit.Source {
  private final XmlCursor xml;
  private String sourceLanguage;
  private String targetLanguage;

  Xliff(XmlCursor xml) {
    this.xml = xml;
    xml.expectRoot("xliff");
    sourceLanguage = xml.attribute("srcLang");
    targetLanguage = xml.attribute("trgLang");
  }

  @Override
  public @Nullable Unit next() {
    while (xml.nextWithin(0)) {
      if (xml.name().equals("file") && !xml.attribute("source-language").isEmpty()) {
        sourceLanguage = xml.attribute("source-language");
        targetLanguage = xml.attribute("target-language");
      } else if (xml.name().equals("trans-unit") || xml.name().equals("segment")) {
        return readUnit();
      }
    }
    return null;
  }

  private Unit readUnit() {
    var unit = new Unit(xml.line(), new ArrayList<>(), new ArrayList<>(), new HashMap<>());
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      String name = xml.name();
      if (name.equals("source") || name.equals("target")) {
        String language = name.equals("source") ? sourceLanguage : targetLanguage;
        boolean bothNamed = Sides.isLanguage(sourceLanguage) && Sides.isLanguage(targetLanguage);
        unit.labels().add(bothNamed ? language : name);
        unit.texts().add(xml.text());
      } else if (name.equals("context") && xml.attribute("context-type").startsWith("x-")) {
        unit.properties().put(xml.attribute("context-type").substring(2), xml.text());
      } else if (name.equals("alt-trans")) {
        xml.skip(); // suggestions, with a source and a target of their own
      }
    }
    return unit;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }

  static void write(Writer out, Sides sides, Iterable<SentencePair> pairs) throws IOException {
    out.write(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
        <file original="corpus" datatype="plaintext" source-language="%s" target-language="%s">
        <body>
        """
            .formatted(sides.source(), sides.target()));
    long id = 0;
    for (SentencePair pair : pairs) {
      id++;
      out.write("<trans-unit id=\"" + id + "\" xml:space=\"preserve\">\n");
      out.write("  <source>" + escape(pair.source()) + "</source>\n");
      out.write("  <target>" + escape(pair.target()) + "</target>\n");
      out.write("  <context-group purpose=\"information\">\n");
      for (Map.Entry<String, String> property : CorpusTsv.properties(pair).entrySet()) {
        out.write("    <context context-type=\"x-" + property.getKey() + "\">");
        out.write(escape(property.getValue()) + "</context>\n");
      }
      out.write("  </context-group>\n</trans-unit>\n");
    }
    out.write("</body>\n</file>\n</xliff>\n");
  }
}
