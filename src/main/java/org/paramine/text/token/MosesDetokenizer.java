package org.paramine.text.token;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paramine.text.Language;

/**
 * Joins Moses-style tokens by the language's typography. Such tokens do not say where the spaces
 * were, so paths and URLs that were cut up stay so. Thread-safe.
 */
public final class MosesDetokenizer {
  private static final String CLOSING = ",.?!:;%)]}\\…।॥،؛؟۔";
  private static final String OPENING = "([{¿¡„‚";
  private static final String SPACED_IN_FRENCH = "?!:;%\\«»";
  private static final String QUOTES = "\"'`“”‘’«»";
  private static final Set<String> GUILLEMETS_POINT_INWARDS =
      Set.of("cs", "da", "de", "hr", "hu", "sk", "sl");
  private static final Set<String> ENGLISH_CLITICS = Set.of("s", "t", "d", "m", "re", "ve", "ll");

  private final Elision elision;
  private final boolean french;
  private final boolean unspaced;
  private final String neverOpening;

  public MosesDetokenizer(Language language) {
    elision = Elision.of(language);
    french = language.code().equals("fr");
    unspaced = language.isWrittenWithoutSpaces();
    neverOpening = GUILLEMETS_POINT_INWARDS.contains(language.code()) ? "’”" : "’”»";
  }

  /** Joins the tokens of one line, and undoes Moses's escapes. */
  public String detokenize(List<String> escapedTokens) {
    List<String> tokens = escapedTokens.stream().map(MosesEscapes::unescape).toList();
    StringBuilder text = new StringBuilder();
    Set<Character> openQuotes = new HashSet<>();
    String previous = "";
    boolean attached = true;
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      String next = i + 1 < tokens.size() ? tokens.get(i + 1) : "";
      Attachment attachment = attachment(previous, token, next, openQuotes);
      if (!attached && !attachment.left() && !needNoSpace(previous, token)) {
        text.append(' ');
      }
      text.append(token.equals("@-@") ? "-" : token);
      attached = attachment.right();
      previous = token;
    }
    return text.toString();
  }

  private Attachment attachment(
      String previous, String token, String next, Set<Character> openQuotes) {
    char first = token.charAt(0);
    if (token.equals("@-@") || (token.equals("’") && isApostrophe(previous, next, openQuotes))) {
      return Attachment.BOTH;
    }
    if (french && token.length() == 1 && SPACED_IN_FRENCH.indexOf(first) >= 0) {
      return Attachment.NONE;
    }
    if (token.length() == 1 && QUOTES.indexOf(first) >= 0) {
      return quote(previous, first, openQuotes);
    }
    if (token.chars().allMatch(c -> CLOSING.indexOf(c) >= 0)) {
      return Attachment.LEFT;
    }
    if (token.length() == 1 && OPENING.indexOf(first) >= 0) {
      if (first == '„' || first == '‚') {
        openQuotes.add(family(first));
      }
      return Attachment.RIGHT;
    }
    if (token.length() == 1 && Character.getType(first) == Character.CURRENCY_SYMBOL) {
      return Character.isDigit(Characters.at(next, 0)) ? Attachment.RIGHT : Attachment.NONE;
    }
    return clitic(previous, token, next);
  }

  private Attachment clitic(String previous, String token, String next) {
    if (elision == Elision.AFTER && (token.startsWith("'") || token.equals("n't"))) {
      return Characters.isWordPart(Characters.last(previous)) ? Attachment.LEFT : Attachment.NONE;
    }
    boolean elided = elision == Elision.BEFORE && token.endsWith("'");
    return elided && Character.isLetter(Characters.at(next, 0))
        ? Attachment.RIGHT
        : Attachment.NONE;
  }

  private boolean isApostrophe(String previous, String next, Set<Character> openQuotes) {
    if (!Characters.isWordPart(Characters.last(previous))) {
      return false;
    }
    return elision == Elision.BEFORE
        ? Character.isLetter(Characters.at(next, 0)) && !openQuotes.contains(family('’'))
        : ENGLISH_CLITICS.contains(next);
  }

  /** Quotation marks open and close in turn, since their shapes mean either by language. */
  private Attachment quote(String previous, char mark, Set<Character> openQuotes) {
    boolean possessive = elision == Elision.AFTER && mark == '\'' && previous.endsWith("s");
    if (openQuotes.remove(family(mark)) || possessive || neverOpening.indexOf(mark) >= 0) {
      return Attachment.LEFT;
    }
    openQuotes.add(family(mark));
    return Attachment.RIGHT;
  }

  private static char family(char quote) {
    return switch (quote) {
      case '„', '“', '”' -> '"';
      case '‚', '’' -> '‘';
      case '»' -> '«';
      default -> quote;
    };
  }

  private boolean needNoSpace(String previous, String token) {
    int left = Characters.last(previous);
    int right = token.codePointAt(0);
    boolean leftUnspaced = Characters.isUnspacedLetter(left);
    boolean rightUnspaced = Characters.isUnspacedLetter(right);
    return Characters.isWidePunctuation(left)
        || Characters.isWidePunctuation(right)
        || (unspaced ? leftUnspaced || rightUnspaced : leftUnspaced && rightUnspaced);
  }
}
