package org.paramine.text.token;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.paramine.text.Language;

/**
 * Tokenises as Moses does, so that its models and ours can share text. Beyond Moses, it keeps Indic
 * words whole and cuts Chinese, Japanese and Thai into words.
 */
final class MosesTokenizer implements Tokenizer {
  /** Moses cuts words at combining accents. For these languages, its models expect that. */
  private static final Set<String> EUROPEAN =
      Set.of("ca cs de el en es et fi fr ga hu is it lt lv nl pl pt ro ru sk sl sv".split(" "));

  private final Abbreviations abbreviations;
  private final Elision elision;
  private final WordSegmenter segmenter;
  private final boolean segments;
  private final boolean cutsAtMarks;
  private final int wordInternalMark;

  MosesTokenizer(Language language) {
    abbreviations = new Abbreviations(language);
    elision = Elision.of(language);
    segmenter = WordSegmenter.of(language);
    segments = language.isWrittenWithoutSpaces();
    cutsAtMarks = EUROPEAN.contains(language.code());
    wordInternalMark =
        switch (language.code()) {
          case "fi", "sv" -> ':';
          case "ca" -> '·';
          default -> Characters.BOUNDARY;
        };
  }

  @Override
  public List<String> tokenize(String line) {
    List<String> pieces = new ArrayList<>();
    for (String chunk : Characters.chunks(line)) {
      cut(chunk, pieces);
    }
    List<String> tokens = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      String piece = pieces.get(i);
      if (Characters.isUnspacedLetter(piece.codePointAt(0)) && segments) {
        tokens.addAll(segmenter.segment(piece));
      } else if (endsSentence(piece, i + 1 < pieces.size() ? pieces.get(i + 1) : "")) {
        tokens.add(piece.substring(0, piece.length() - 1));
        tokens.add(".");
      } else {
        tokens.add(piece);
      }
    }
    return tokens;
  }

  private void cut(String chunk, List<String> pieces) {
    int start = 0;
    for (int i = 1; i < chunk.length(); i++) {
      if (!Character.isLowSurrogate(chunk.charAt(i)) && breaksAt(chunk, i)) {
        pieces.add(chunk.substring(start, i));
        start = i;
      }
    }
    pieces.add(chunk.substring(start));
  }

  private boolean breaksAt(String chunk, int index) {
    int left = chunk.codePointBefore(index);
    int right = chunk.codePointAt(index);
    if (left == '.' && right == '.') {
      return false;
    }
    if (segments && Characters.isUnspacedLetter(left) != Characters.isUnspacedLetter(right)) {
      return true;
    }
    return standsApart(chunk, index - Character.charCount(left), Elision.AFTER)
        || standsApart(chunk, index, Elision.BEFORE);
  }

  /** Whether a character parts from a neighbour; an apostrophe holds on to an elided one. */
  private boolean standsApart(String chunk, int index, Elision side) {
    int c = chunk.codePointAt(index);
    if (isWordPart(c) || c == '-' || c == '`') {
      return false;
    }
    int previous = Characters.before(chunk, index);
    int next = Characters.at(chunk, index + 1);
    return switch (c) {
      case '.' -> previous == '.' || next == '.';
      case ',' -> !Character.isDigit(previous) || !Character.isDigit(next);
      case '\'' -> !elides(previous, next, side);
      default -> c != wordInternalMark || !Character.isLowerCase(next);
    };
  }

  private boolean isWordPart(int c) {
    return cutsAtMarks
        ? Character.isAlphabetic(c) || Character.isDigit(c)
        : Characters.isWordPart(c);
  }

  private boolean elides(int previous, int next, Elision side) {
    if (elision == Elision.AFTER && Character.isDigit(previous) && Character.isAlphabetic(next)) {
      return next != 's' || side == Elision.AFTER;
    }
    return side == elision && Character.isAlphabetic(previous) && Character.isAlphabetic(next);
  }

  private boolean endsSentence(String piece, String following) {
    if (piece.length() < 2 || !piece.endsWith(".") || piece.endsWith("..")) {
      return false;
    }
    String word = piece.substring(0, piece.length() - 1);
    boolean dotted = word.contains(".") && word.codePoints().anyMatch(Character::isAlphabetic);
    return following.isEmpty()
        || !(dotted || abbreviations.keepsStop(word, following.codePointAt(0)));
  }
}
