package org.paramine.text.token;

import java.util.Map;
import org.apache.commons.text.translate.CharSequenceTranslator;
import org.apache.commons.text.translate.EntityArrays;
import org.apache.commons.text.translate.LookupTranslator;

/** The entities that Moses writes for the characters that its file formats reserve. */
public final class MosesEscapes {
  private static final Map<CharSequence, CharSequence> ENTITIES =
      Map.of(
          "&", "&amp;", "|", "&#124;", "<", "&lt;", ">", "&gt;", "'", "&apos;", "\"", "&quot;", "[",
          "&#91;", "]", "&#93;");
  private static final CharSequenceTranslator ESCAPE = new LookupTranslator(ENTITIES);
  private static final CharSequenceTranslator UNESCAPE =
      new LookupTranslator(EntityArrays.invert(ENTITIES));

  private MosesEscapes() {}

  public static String escape(String text) {
    return ESCAPE.translate(text);
  }

  public static String unescape(String text) {
    return text.indexOf('&') < 0 ? text : UNESCAPE.translate(text);
  }
}
