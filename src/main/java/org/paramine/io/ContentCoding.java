package org.paramine.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.brotli.dec.BrotliInputStream;

/** Undoes HTTP's Content-Encoding, in the forms that servers and archives really have. */
public final class ContentCoding {
  private static final int MOST_CODINGS = 3;
  private static final int ZLIB_METHOD = 8;
  private static final int ZLIB_CHECK_DIVISOR = 31;

  private ContentCoding() {}

  /** The body as it was before the codings that the header lists were applied. */
  public static InputStream decode(InputStream body, String header) throws IOException {
    List<String> codings = List.of(header.toLowerCase(Locale.ROOT).split(","));
    if (codings.size() > MOST_CODINGS) {
      throw new IOException("compressed more than " + MOST_CODINGS + " times over");
    }
    InputStream decoded = body;
    for (int i = codings.size() - 1; i >= 0; i--) {
      decoded =
          switch (codings.get(i).strip()) {
            // By signature, since some archives store the plain body under the old header.
            case "gzip", "x-gzip", "zstd" -> Compression.decompress(decoded);
            case "deflate" -> inflate(new BufferedInputStream(decoded));
            case "br" -> new BrotliInputStream(decoded);
            default -> decoded;
          };
    }
    return decoded;
  }

  // The standard asks for zlib's wrapper (RFC 1950), which some servers leave out.
  private static InputStream inflate(InputStream body) throws IOException {
    body.mark(2);
    int method = body.read();
    int flags = body.read();
    body.reset();
    boolean wrapped =
        (method & 0x0F) == ZLIB_METHOD && (method << Byte.SIZE | flags) % ZLIB_CHECK_DIVISOR == 0;
    return new InflaterInputStream(body, new Inflater(!wrapped));
  }
}
