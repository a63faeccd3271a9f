package org.paramine.corpus.clean;

import java.util.regex.Pattern;

/** Recognises what careless decoding and extraction leave behind in a sentence. */
final class Debris {
  /** What a UTF-8 continuation byte looks like in Latin-1 or Windows-1252. */
  private static final String TRAIL = "[\\u0080-\\u00bf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";

  /** The same without the marks that may follow a word's last letter, as in "IRMÃ»". */
  private static final String INNER_TRAIL = "[" + TRAIL + "&&[^\\u00a0«»‘’“”…–—]]";

  /**
   * The characters of Windows-1251 that stand for continuation bytes and are no Russian letters.
   */
  private static final String CYRILLIC_TRAIL =
      "[ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђљњќћџЎўЈ¤Ґ¦§©Є«¬®Ї°±Ііґµ¶·№є»јЅѕї]";

  private static final Pattern MOJIBAKE =
      Pattern.compile(
          String.join(
              "|",
              "[\\ufffd\\u0000-\\u0008\\u000e-\\u001f\\u0080-\\u0084\\u0086-\\u009f]",
              "[ÂÃ]" + INNER_TRAIL,
              "(?<!\\p{Lu})[ÂÃ]" + TRAIL,
              "\\p{Ll}[ÄÅ]" + TRAIL,
              "â[€‚„]" + TRAIL,
              "(?:[Î-Û]" + TRAIL + "){2}",
              "(?:[à-í]" + TRAIL + TRAIL + "){2}",
              "(?:[РС]" + CYRILLIC_TRAIL + "){3}"));

  /** Only HTML's own tags count: manuals speak of {@code <Directory>} and {@code <file>}. */
  private static final String HTML_TAGS =
      "a|b|i|u|p|br|hr|em|strong|span|div|font|img|ul|ol|li|table|tr|td|th|h[1-6]|sub|sup|ref"
          + "|code|pre|small|script|style|html|body";

  private static final Pattern MARKUP =
      Pattern.compile(
          String.join(
              "|",
              "</?(?:" + HTML_TAGS + ")(?:\\s+[\\w-]+\\s*=[^<>]{0,500})?\\s*/?>",
              "<!--",
              "&(?:amp|lt|gt|quot|apos|nbsp|[a-z](?:uml|acute|grave)|szlig|[mn]dash);",
              "&#(?:\\d{1,7}|x\\p{XDigit}{1,6});",
              "\\[\\[[^\\[\\]\\s:][^\\[\\]]{0,200}]]",
              "\\{\\{[^{}]{1,200}}}"),
          Pattern.CASE_INSENSITIVE);

  private Debris() {}

  static boolean hasMojibake(String text) {
    return text.chars().anyMatch(c -> c < ' ' || c > '~') && MOJIBAKE.matcher(text).find();
  }

  static boolean hasMarkup(String text) {
    return text.chars().anyMatch(c -> c == '<' || c == '&' || c == '[' || c == '{')
        && MARKUP.matcher(text).find();
  }
}
