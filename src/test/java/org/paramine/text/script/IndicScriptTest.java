package org.paramine.text.script;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.Transliterator;
import java.lang.Character.UnicodeScript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class IndicScriptTest {
  @ParameterizedTest
  @CsvSource({
    "BENGALI, भारत, ভারত",
    "BENGALI, विद्यालय, বিদ্যালয়",
    "BENGALI, जगत्, জগৎ",
    "DEVANAGARI, স্বামী, स्वामी",
    "DEVANAGARI, উৎসাহ, उत्साह",
    "DEVANAGARI, সময়, समय",
    "GURMUKHI, पंजाब, ਪੰਜਾਬ",
    "GURMUKHI, दिल्ली, ਦਿੱਲੀ",
    "GURMUKHI, कृष्ण, ਕ੍ਰਿਸ਼ਣ",
    "GURMUKHI, गांधी, ਗਾਂਧੀ",
    "GURMUKHI, चंडीगढ़, ਚੰਡੀਗੜ੍ਹ",
    "DEVANAGARI, ਸਿੱਖ, सिक्ख",
    "DEVANAGARI, ਪੱਕਾ, पक्का",
    "DEVANAGARI, ਸ਼ੇਰ, शेर",
    "GUJARATI, गुजरात, ગુજરાત",
    "ORIYA, स्वामी, ସ୍ୱାମୀ",
    "ORIYA, समय, ସମୟ",
    "TAMIL, गांधी, காந்தீ",
    "TAMIL, गंगा, கங்கா",
    "TAMIL, नानक, நானக",
    "DEVANAGARI, சென்னை, चेन्नै",
    "TELUGU, डॉक्टर, డాక్టర",
    "KANNADA, తెలుగు, ತೆಲುಗು",
    "MALAYALAM, அவன், അവൻ",
    "TAMIL, അവൾ, அவள்",
    "TAMIL, തമിഴ്, தமிழ்"
  })
  void wordsAreWrittenInTheScriptsOwnWay(IndicScript script, String word, String expected) {
    assertThat(script.write(word)).isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource(names = {"GUJARATI", "TELUGU", "KANNADA", "MALAYALAM"})
  void whereNoLetterIsLackingItAgreesWithIcu(IndicScript script) {
    String text = "अखिल भारतीय संस्कृति ऋषि ज्ञान औषध छठा झंडा ढोल थाली फूल ऐश ईद ऊन उमेश १९४७";

    assertThat(script.write(text))
        .isEqualTo(Transliterator.getInstance("Devanagari-" + script).transliterate(text));
  }

  @ParameterizedTest
  @EnumSource
  void everyCommonLetterOfEveryScriptBecomesLettersOfTheTarget(IndicScript script) {
    UnicodeScript expected = UnicodeScript.forName(script.name());
    for (int block = 0x900; block < 0xD80; block += 0x80) {
      for (int place = 0x01; place <= 0x4D; place++) {
        int letter = block + place;
        if (Character.isDefined(letter) && place != 0x3A && place != 0x3B) {
          String written = script.write(Character.toString(letter));
          assertThat(written.codePoints().mapToObj(UnicodeScript::of))
              .as("U+%04X", letter)
              .allMatch(expected::equals);
          assertThat(!written.isEmpty() || place == 0x3C || place == 0x3D || place == 0x4D)
              .as("U+%04X is kept", letter)
              .isTrue();
        }
      }
    }
  }

  @Test
  void otherTextAndTheScriptsOwnStay() {
    assertThat(IndicScript.BENGALI.write("$1 \\ Ok, राम। র্\u200Dয"))
        .isEqualTo("$1 \\ Ok, রাম। র্\u200Dয");
  }
}
