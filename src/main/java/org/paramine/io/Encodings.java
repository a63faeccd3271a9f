package org.paramine.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds out how bytes spell text. */
public final class Encodings {
  static final char BYTE_ORDER_MARK = '\uFEFF';

  /** ICU's confidence, of 100, under which its answer is little more than a guess. */
  private static final int LEAST_CONFIDENCE = 15;

  private static final int UTF_16_SAMPLE_BYTES = 4096;

  private Encodings() {}

  /**
   * Decodes by the byte order mark, else as UTF-8 if the bytes are valid as that, else as declared,
   * else as detected. Never fails: bytes that fit nothing become U+FFFD.
   */
  public static String decode(byte[] bytes, @Nullable Charset declared) {
    String asUtf8 = new String(bytes, UTF_8);
    Charset charset = choose(bytes, asUtf8, declared);
    String text = charset.equals(UTF_8) ? asUtf8 : new String(bytes, charset);
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  private static Charset choose(byte[] bytes, String asUtf8, @Nullable Charset declared) {
    Optional<Charset> wide = wideEncoding(bytes, bytes.length);
    if (wide.isPresent()) {
      return wide.get();
    }
    // ISO-2022 is all ASCII bytes, and so passes for UTF-8.
    if (declared != null && declared.name().startsWith("ISO-2022")) {
      return declared;
    }
    if (startsWith(bytes, bytes.length, 0xEF, 0xBB, 0xBF) || isMostlyUtf8(asUtf8)) {
      return UTF_8;
    }
    if (declared != null && !declared.name().startsWith("UTF-")) {
      return superset(declared);
    }
    return codePage(bytes).orElse(superset(ISO_8859_1));
  }

  // A stray byte or a cut character must not turn a whole UTF-8 page into mojibake.
  static boolean isMostlyUtf8(String text) {
    if (text.indexOf('\uFFFD') < 0) {
      return true;
    }
    long broken = text.chars().filter(c -> c == '\uFFFD').count();
    return text.chars().filter(c -> c > 0x7F).count() > 5 * broken;
  }

  /** UTF-16 or UTF-32, known by the byte order mark or, for UTF-16, by its zero bytes. */
  static Optional<Charset> wideEncoding(byte[] head, int length) {
    if (startsWith(head, length, 0xFF, 0xFE, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (startsWith(head, length, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    int sampled = Math.min(length, UTF_16_SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sampled; i++) {
      if (head[i] == 0) {
        zeros[i % 2]++;
      }
    }
    int least = Math.max(1, sampled / 100);
    if (startsWith(head, length, 0xFF, 0xFE) || zeros[1] > least + 4 * zeros[0]) {
      return Optional.of(UTF_16LE);
    }
    if (startsWith(head, length, 0xFE, 0xFF) || zeros[0] > least + 4 * zeros[1]) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }

  /** The legacy code page that the bytes are most likely in, if any is likely. */
  static Optional<Charset> codePage(byte[] sample) {
    for (CharsetMatch match : new CharsetDetector().setText(sample).detectAll()) {
      String name = match.getName();
      boolean usable = !name.startsWith("UTF-") && !name.startsWith("IBM42");
      if (usable && match.getConfidence() >= LEAST_CONFIDENCE && Charset.isSupported(name)) {
        return Optional.of(superset(Charset.forName(name)));
      }
    }
    return Optional.empty();
  }

  static Optional<String> decodeStrictly(byte[] bytes, int length, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  // Text labelled with these standards is nearly always in Windows's extension of them.
  private static Charset superset(Charset charset) {
    return switch (charset.name()) {
      case "ISO-8859-1", "US-ASCII" -> Charset.forName("windows-1252");
      case "ISO-8859-9" -> Charset.forName("windows-1254");
      case "GB2312", "GBK" -> Charset.forName("GB18030");
      case "Shift_JIS" -> Charset.forName("windows-31j");
      case "EUC-KR" -> Charset.forName("x-windows-949");
      default -> charset;
    };
  }

  private static boolean startsWith(byte[] bytes, int length, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
