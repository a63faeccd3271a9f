package org.paramine.corpus;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paramine.io.Encodings;

/** The size and the encoding of web pages, which the crawler and the extractor must agree on. */
public final class Html {
  /** The one-page HTML standard, among the largest pages on the web, has 14 MB. */
  public static final int MOST_BYTES = 16 << 20;

  private static final int HEAD_BYTES = 8192;
  private static final String CHARSET = "(?:charset|encoding)\\s*=\\s*[\"']?([\\w:.-]+)";
  private static final Pattern IN_HEADER = Pattern.compile(CHARSET, Pattern.CASE_INSENSITIVE);
  private static final Pattern IN_MARKUP =
      Pattern.compile("<(?:meta|\\?xml)\\s[^<>]*?" + CHARSET, Pattern.CASE_INSENSITIVE);

  private Html() {}

  /** Decodes a page as its bytes show, or as its header or its markup declares. */
  public static String decode(byte[] bytes, @Nullable Charset inHeader) {
    String head =
        new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
    // Servers announce these two by default, whatever their files are in.
    boolean specific =
        inHeader != null
            && !inHeader.equals(StandardCharsets.UTF_8)
            && !inHeader.equals(StandardCharsets.ISO_8859_1);
    Charset inMarkup = specific ? null : charset(IN_MARKUP.matcher(head));
    boolean useMarkup = inMarkup != null && !inMarkup.equals(StandardCharsets.UTF_8);
    return Encodings.decode(bytes, useMarkup ? inMarkup : inHeader);
  }

  /** The encoding that a Content-Type header names, if Java knows it. */
  public static @Nullable Charset charsetIn(String contentType) {
    return charset(IN_HEADER.matcher(contentType));
  }

  private static @Nullable Charset charset(Matcher declaration) {
    try {
      return declaration.find() ? Charset.forName(declaration.group(1)) : null;
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}
