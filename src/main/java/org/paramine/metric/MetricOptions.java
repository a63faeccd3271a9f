package org.paramine.metric;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.metric.meteor.MatchKind;
import org.paramine.metric.meteor.Parameters;
import org.paramine.metric.tokenize.TercomTokenizer;
import org.paramine.metric.tokenize.Tokenization;
import org.paramine.text.Language;

/**
 * The settings of all metrics. Null leaves the choice to the metric and the language.
 *
 * @param language that of the translations, or {@link Language#UNKNOWN}
 * @param tokenization for every metric but chrF and TER, which have their own
 * @param lowercase likewise
 */
public record MetricOptions(
    Language language,
    @Nullable Tokenization tokenization,
    boolean lowercase,
    Bleu.Smoothing smoothing,
    Chrf chrf,
    TercomTokenizer ter,
    boolean nistCaseSensitive,
    double gtmExponent,
    @Nullable Parameters meteorParameters,
    @Nullable List<MatchKind> meteorModules) {
  public static final double DEFAULT_GTM_EXPONENT = 2;

  /** Exponents under 1 reward scattered matches, and near 0 the root overflows. */
  public static final double LEAST_GTM_EXPONENT = 0.1;

  /** METEOR cannot do without a language, and is usually quoted for English. */
  public static Language meteorLanguage(Language language) {
    return language.equals(Language.UNKNOWN) ? Language.ENGLISH : language;
  }

  static MetricOptions defaults(Language language, @Nullable Tokenization tokenization) {
    boolean findWords = tokenization == null && language.isWrittenWithoutSpaces();
    return new MetricOptions(
        language,
        tokenization,
        false,
        Bleu.Smoothing.of(Bleu.Method.EXP),
        Chrf.DEFAULT,
        new TercomTokenizer(false, findWords, false, findWords),
        false,
        DEFAULT_GTM_EXPONENT,
        null,
        null);
  }
}
