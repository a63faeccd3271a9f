package org.paramine.text.script;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.paramine.text.Spaces;

/**
 * How an Indic script departs from the layout that the scripts share. A rule is a regular
 * expression, {@code >} and its replacement; rules are separated by spaces and apply in order.
 *
 * @param reading spells the script's own letters and habits with shared letters
 * @param lacking the Devanagari letters that the script does not have, or does not use today
 * @param writing gives Devanagari text the script's habits, once it has no letter that is lacking
 */
record Orthography(List<Rule> reading, String lacking, List<Rule> writing) {
  /** What a script writes for a letter that it lacks. It may lack that too. */
  private static final Map<String, String> NEAREST =
      table(
          """
          ऄ>अ ऍ>ए ॅ>े ऑ>आ ॉ>ा ऎ>ए ॆ>े ऒ>ओ ॊ>ो ऋ>रि ृ>्रि ॠ>री ॄ>्री ऌ>लि ॢ>्लि ॡ>ली ॣ>्ली
          ॐ>ओं ँ>ं ़> ऽ> ऩ>न ऱ>र ऴ>ळ ळ>ल व>ब श>ष
          ख>क ग>क घ>क छ>च झ>ज ठ>ट ड>ट ढ>ट थ>त द>त ध>त फ>प ब>प भ>प""");

  private static final String RARE = "ऄऌॡॢॣॐऩ";
  private static final String ENGLISH_VOWELS = "ऍॅऑॉ";
  private static final String DRAVIDIAN = "ऎॆऒॊऱऴ";
  private static final String WORD_END = "(?![ँ-ॣ])";

  private static final Orthography DEVANAGARI = of("ॲ>ऍ ॰>.", DRAVIDIAN + "ऩ", "");

  /** One letter is both b and v, which it is after most consonants; y has a dot after a vowel. */
  private static final Orthography BENGALI =
      of(
          "ৎ>ত্ ৰ>র ৱ>व য়>য (?<=[^মবর]্)ব>व",
          RARE + ENGLISH_VOWELS + DRAVIDIAN + "ळव",
          "(?<![डढ])़> (?<=[^्])य>य़ त्" + WORD_END + ">ৎ");

  /**
   * The addak doubles a consonant, the tippi is the nasal after a short vowel, and only r, v and h
   * are joined to the consonant before them.
   */
  private static final Orthography GURMUKHI =
      of(
          """
          ੰ>ਂ ੜ੍ਹ>ਢ਼ ੜ>ਡ਼ ਸ਼>श ਲ਼>ळ ੱਖ>ਕ੍ਖ ੱਘ>ਗ੍ਘ ੱਛ>ਚ੍ਛ ੱਝ>ਜ੍ਝ ੱਠ>ਟ੍ਠ ੱਢ>ਡ੍ਢ ੱਥ>ਤ੍ਥ ੱਧ>ਦ੍ਧ
          ੱ([ਕ-ਹ])>$1੍$1 ੱ> ੲਿ>ਇ ੲੀ>ਈ ੲੇ>ਏ ੳੁ>ਉ ੳੂ>ਊ""",
          RARE + ENGLISH_VOWELS + DRAVIDIAN + "ऋृॠॄँऽ",
          """
          [शष]>स़ ळ>ल़ ड़>ੜ ढ़>ੜ्ह न्(?=[नत-ध])|म्(?=[प-म])|[ङञण]्(?=[क-ढ])>ं
          ([क-ह])्(?=\\1)|क्(?=ख)|ग्(?=घ)|च्(?=छ)|ज्(?=झ)|ट्(?=ठ)|ड्(?=ढ)|त्(?=थ)|द्(?=ध)>ੱ
          ्(?![रवह])> (?<=[अइक-ह़िुू])ं>ੰ""");

  private static final Orthography GUJARATI = of("", "ऄऌॡॢॣऩ़" + DRAVIDIAN, "");

  /** As in Bengali, but v after a consonant has a letter, and so has y inside a word. */
  private static final Orthography ORIYA =
      of(
          "ୟ>ଯ ୱ>ଵ",
          RARE + ENGLISH_VOWELS + DRAVIDIAN,
          "(?<![डढ])़> (?<=[^र]्)व>ୱ व>ब (?<=.)(?<!र्)य>ୟ");

  /**
   * One letter serves a whole row of stops, a nasal is written out, n has another letter inside a
   * word, and the aytham makes f of p.
   */
  private static final Orthography TAMIL =
      of(
          "ஃப>फ़ ஃஜ>ज़",
          RARE + ENGLISH_VOWELS + "ऋृॠॄँ़ऽशखगघछझठडढथदधफबभ",
          "ं(?=क)>ङ् ं(?=[चज])>ञ् ं(?=ट)>ण् ं(?=[तनस])>न् ं>म् (?<=.)न(?!्त)>ऩ");

  private static final Orthography TELUGU = of("", RARE + ENGLISH_VOWELS + "ँ़ऴ", "");
  private static final Orthography KANNADA = of("ೞ>ऴ", RARE + ENGLISH_VOWELS + "ँऱऴ", "");

  /** The chillus are consonants without a vowel at the end of a word. */
  private static final Orthography MALAYALAM =
      of(
          "ൺ>ണ് ൻ>ന് ർ>ര് ൽ>ല് ൾ>ള് ൿ>ക് ൗ>ൌ",
          RARE + ENGLISH_VOWELS + "ँ़",
          "ौ>ൗ ण्%s>ൺ न्%1$s>ൻ र्(?!य)>ർ ल्%1$s>ൽ ळ्%1$s>ൾ".formatted(WORD_END));

  /** Replaces what a pattern matches. */
  record Rule(Pattern pattern, String replacement) {}

  static Orthography of(IndicScript script) {
    return switch (script) {
      case DEVANAGARI -> DEVANAGARI;
      case BENGALI -> BENGALI;
      case GURMUKHI -> GURMUKHI;
      case GUJARATI -> GUJARATI;
      case ORIYA -> ORIYA;
      case TAMIL -> TAMIL;
      case TELUGU -> TELUGU;
      case KANNADA -> KANNADA;
      case MALAYALAM -> MALAYALAM;
    };
  }

  private static Orthography of(String reading, String lacking, String writing) {
    return new Orthography(rules(reading), lacking, rules(writing));
  }

  private static List<Rule> rules(String text) {
    List<Rule> rules = new ArrayList<>();
    table(text).forEach((from, to) -> rules.add(new Rule(Pattern.compile(from), to)));
    return rules;
  }

  private static Map<String, String> table(String text) {
    Map<String, String> table = new LinkedHashMap<>();
    for (String rule : Spaces.split(text)) {
      int arrow = rule.indexOf('>');
      table.put(rule.substring(0, arrow), rule.substring(arrow + 1));
    }
    return table;
  }

  String read(String text) {
    return apply(reading, text);
  }

  String write(String devanagari) {
    return apply(writing, withoutLacking(devanagari));
  }

  private String withoutLacking(String devanagari) {
    var text = new StringBuilder();
    for (int i = 0; i < devanagari.length(); i++) {
      String letter = devanagari.substring(i, i + 1);
      text.append(
          lacking.contains(letter) ? withoutLacking(NEAREST.getOrDefault(letter, "")) : letter);
    }
    return text.toString();
  }

  private static String apply(List<Rule> rules, String text) {
    for (Rule rule : rules) {
      text = rule.pattern.matcher(text).replaceAll(rule.replacement);
    }
    return text;
  }
}
