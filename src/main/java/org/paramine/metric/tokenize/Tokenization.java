package org.paramine.metric.tokenize;

import org.paramine.io.InputException;
import org.paramine.text.Language;

/** Where words end, under the names that sacreBLEU and the Perl scorers made standard. */
public enum Tokenization {
  NONE("none", Whitespace.PYTHON),
  STANDARD("13a", Whitespace.PYTHON),
  INTERNATIONAL("intl", Whitespace.PYTHON),
  CHINESE("zh", Whitespace.PYTHON),
  JAPANESE("ja-kuromoji", Whitespace.PYTHON),
  CHARACTERS("char", Whitespace.PYTHON),
  /** 13a as the script itself does it. */
  MTEVAL("13a", Whitespace.UNICODE),
  MULTI_BLEU("multi-bleu", Whitespace.ASCII);

  /** sacreBLEU's set, with its mistyped range from U+2001 and no ideograph above U+FFFF. */
  private static final CharacterRanges CHINESE_CHARACTERS =
      new CharacterRanges(
          "2001-2A6D 2E80-2FDF 2FF0-303F 3100-312F 31A0-31EF 3200-4DB5 4E00-9FBB F900-FA2D"
              + " FA30-FA6A FA70-FAD9 FE10-FE1F FE30-FE4F FF00-FFEF");

  private final String label;
  private final Whitespace whitespace;

  Tokenization(String label, Whitespace whitespace) {
    this.label = label;
    this.whitespace = whitespace;
  }

  /** By the name that users give it. */
  public static Tokenization named(String name) {
    for (Tokenization tokenization : values()) {
      if (tokenization.label.equalsIgnoreCase(name)) {
        return tokenization;
      }
    }
    if (name.equalsIgnoreCase("ja-mecab") || name.equalsIgnoreCase("ja")) {
      return JAPANESE;
    }
    throw new InputException(
        "there is no tokeniser '"
            + name
            + "'; choose 13a, intl, zh, ja-mecab, char, none or multi-bleu");
  }

  /** What finds words in a language that does not mark them by spaces; else the fallback. */
  public static Tokenization fitting(Language language, Tokenization fallback) {
    return switch (language.code()) {
      case "zh", "yue" -> CHINESE;
      case "ja" -> JAPANESE;
      default -> language.isWrittenWithoutSpaces() ? CHARACTERS : fallback;
    };
  }

  /** The name in signatures. */
  public String label() {
    return label;
  }

  Whitespace whitespace() {
    return whitespace;
  }

  /** The line with a space wherever a word ends. */
  String space(String line) {
    String text = whitespace.stripTrailing(line);
    return switch (this) {
      case NONE, MULTI_BLEU -> text;
      case STANDARD, MTEVAL -> MtevalRules.standard(text);
      case INTERNATIONAL -> MtevalRules.international(text);
      case CHINESE -> spaceChinese(String.join(" ", whitespace.split(text)));
      case JAPANESE -> JapaneseWords.space(text);
      case CHARACTERS -> Spacing.around(text, c -> true);
    };
  }

  private static String spaceChinese(String text) {
    return MtevalRules.spaceNumberMarks(
        MtevalRules.spaceSymbols(Spacing.around(text, CHINESE_CHARACTERS)));
  }
}
