package org.paramine.text.token;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a stretch without white space into words, technical names and punctuation. */
final class ChunkScanner {
  private static final String NAME = "[A-Za-z0-9_]";
  private static final String URL_PART = "[\\w/#%&+=@~$*|-]";

  /** What a translation copies as a whole. Possessive quantifiers keep matching linear. */
  private static final Pattern TECHNICAL =
      Pattern.compile(
          String.join(
              "|",
              // https://example.org/a?b=c
              "[a-z][a-z0-9+]{1,15}+://(?:[.,:;?!]{0,3}+" + URL_PART + "++)++",
              // --force, /etc/hosts, ~/.profile, ../lib, $HOME, *.deb, .config, %s
              "(?<![\\p{L}\\p{N}.)\\]>\"'”»/-])"
                  + "(?:--?+(?=[A-Za-z])|(?:~|\\.\\.?+)?+/\\.?+|[$%!:](?=[A-Za-z_])|\\*?+\\.)"
                  + (NAME + "++(?:[-./:=@+*~]{1,3}+" + NAME + "++)*+/?+"),
              // sources.list, mod_ssl, root@host, a=b, usr/share/doc, 1.2.3-4
              "(?=[A-Za-z0-9-]{0,40}+(?:_|[@=\\\\]\\w|::\\w|[.:][a-z0-9]|/[\\w-]{1,40}+(?:/|\\.\\w)))"
                  + (NAME + "++(?:[-./:=@+\\\\]{1,2}+" + NAME + "++)*+/?+")));

  /** The longest clitics are French {@code jusqu'} and Italian {@code quest'}. */
  private static final int MAX_ELIDED_BEFORE = 6;

  private static final int MAX_ELIDED_AFTER = 2;

  private final Elision elision;
  private final WordSegmenter segmenter;

  ChunkScanner(Elision elision, WordSegmenter segmenter) {
    this.elision = elision;
    this.segmenter = segmenter;
  }

  /** The pieces, which together spell the chunk. */
  List<String> scan(String chunk) {
    if (chunk.chars().allMatch(ChunkScanner::isSpacedWordPart)) {
      return List.of(chunk);
    }
    List<String> pieces = new ArrayList<>();
    Matcher technical = TECHNICAL.matcher(chunk).useTransparentBounds(true);
    int end;
    for (int start = 0; start < chunk.length(); start = end) {
      if (Characters.isUnspacedLetter(chunk.codePointAt(start))) {
        end = endOfUnspacedRun(chunk, start);
        pieces.addAll(segmenter.segment(chunk.substring(start, end)));
      } else {
        boolean whole = technical.region(start, chunk.length()).lookingAt();
        end = whole ? endOfLetters(chunk, technical.end()) : endOfPiece(chunk, start);
        pieces.add(chunk.substring(start, end));
      }
    }
    return pieces;
  }

  static boolean isApostrophe(int c) {
    return c == '\'' || c == '’';
  }

  private int endOfPiece(String chunk, int start) {
    int first = chunk.codePointAt(start);
    if (Characters.isWordPart(first)) {
      return endOfWord(chunk, start);
    }
    return startsClitic(chunk, start) ? endOfLetters(chunk, start + 1) : endOfSymbol(chunk, start);
  }

  private int endOfWord(String chunk, int start) {
    int end = endOfLetters(chunk, start);
    while (isSpacedWordPart(Characters.at(chunk, end + 1))) {
      boolean apostrophe = isApostrophe(chunk.charAt(end));
      if (apostrophe && elision == Elision.BEFORE && end - start <= MAX_ELIDED_BEFORE) {
        return end + 1;
      }
      if (apostrophe ? startsClitic(chunk, end) : !continuesWord(chunk, end)) {
        break;
      }
      end = endOfLetters(chunk, end + 1);
    }
    return end;
  }

  /** Whether the mark between two letters or digits is part of one word. */
  private static boolean continuesWord(String chunk, int index) {
    int left = chunk.codePointBefore(index);
    int right = chunk.codePointAt(index + 1);
    boolean digits = Character.isDigit(left) && Character.isDigit(right);
    return switch (chunk.charAt(index)) {
      case ',', ':' -> digits;
      case '.' -> digits || isInitial(chunk, index + 1);
      // Names such as apt-get stay whole; compounds such as Debian-Paket are translated by parts.
      case '-' -> right < 0x80 && !Character.isUpperCase(right);
      case '·' -> true;
      default -> false;
    };
  }

  private static boolean isInitial(String chunk, int index) {
    return Character.isLetter(chunk.charAt(index)) && Characters.at(chunk, index + 1) == '.';
  }

  private boolean startsClitic(String chunk, int index) {
    if (elision != Elision.AFTER || !isApostrophe(chunk.charAt(index))) {
      return false;
    }
    int letters = endOfLetters(chunk, index + 1) - (index + 1);
    return Characters.isWordPart(Characters.before(chunk, index))
        && letters > 0
        && letters <= MAX_ELIDED_AFTER;
  }

  private static int endOfLetters(String chunk, int start) {
    int end = start;
    while (isSpacedWordPart(Characters.at(chunk, end))) {
      end = chunk.offsetByCodePoints(end, 1);
    }
    return end;
  }

  private static int endOfUnspacedRun(String chunk, int start) {
    int end = start;
    while (Characters.isUnspacedLetter(Characters.at(chunk, end))) {
      end = chunk.offsetByCodePoints(end, 1);
    }
    return end;
  }

  /** A repeated symbol, such as an ellipsis or a rule, is one piece; brackets and quotes nest. */
  private static int endOfSymbol(String chunk, int start) {
    int symbol = chunk.codePointAt(start);
    boolean repeats = ".-=*+#&|<>/:_~".indexOf(symbol) >= 0;
    int end = start + Character.charCount(symbol);
    while ((repeats && Characters.at(chunk, end) == symbol)
        || Characters.isMark(Characters.at(chunk, end))) {
      end = chunk.offsetByCodePoints(end, 1);
    }
    return end;
  }

  private static boolean isSpacedWordPart(int c) {
    return Characters.isWordPart(c) && !Characters.isUnspacedLetter(c);
  }
}
