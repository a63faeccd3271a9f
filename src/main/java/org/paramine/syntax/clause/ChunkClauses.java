package org.paramine.syntax.clause;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.paramine.syntax.chunk.Chunk;
import org.paramine.syntax.chunk.ChunkedSentence;

/**
 * The finite clauses of English chunks. A clause begins with the subject of a finite verb group, or
 * with the conjunction before that. It ends where a clause of equal rank begins, or where the
 * clause that it interrupted comes to its own verb.
 */
final class ChunkClauses {
  private static final Set<String> RELATIVES = Set.of("who", "whom", "whose", "which", "that");
  private static final Set<String> QUESTION_WORDS = Set.of("what", "when", "where", "why", "how");
  private static final Set<String> OBJECTS = Set.of("me", "him", "us", "them");
  private static final Set<String> STOPS = Set.of(".", "!", "?", ";", ":");

  private final ChunkedSentence sentence;
  private final List<Chunk> chunks;
  private final List<Clause> clauses = new ArrayList<>();

  /** The first chunks of the clauses that have not ended, outermost first. */
  private final List<Integer> open = new ArrayList<>();

  /** The first chunk after the last finite verb or stop. */
  private int floor;

  /** The first chunk of a clause that was interrupted before its verb, or -1. */
  private int interrupted = -1;

  private ChunkClauses(ChunkedSentence sentence) {
    this.sentence = sentence;
    this.chunks = sentence.chunks();
  }

  static List<Clause> of(ChunkedSentence sentence) {
    ChunkClauses finder = new ChunkClauses(sentence);
    for (int chunk = 0; chunk < finder.chunks.size(); chunk++) {
      if (STOPS.contains(finder.word(chunk))) {
        finder.close(chunk);
        finder.floor = chunk + 1;
        finder.interrupted = -1;
      } else if (finder.isFiniteVerb(chunk)) {
        finder.meetVerb(chunk);
        finder.floor = chunk + 1;
      }
    }
    finder.close(finder.chunks.size());
    return finder.clauses;
  }

  private void meetVerb(int verb) {
    int subject = subjectBefore(verb);
    int start = subject > floor && introduces(subject - 1) ? subject - 1 : subject;
    boolean isIntroduced = introduces(start);
    if (open.isEmpty()) {
      boolean interrupts =
          start > floor && (is(start - 1, "NP") || RELATIVES.contains(word(start)));
      interrupted = interrupts ? floor : -1;
      open.add(interrupts ? start : floor);
    } else if (interrupted >= 0 && !isIntroduced) {
      close(verb);
      open.add(interrupted);
      interrupted = -1;
    } else if (start < verb) {
      boolean followsSubordinate = !isIntroduced && is(open.get(0), "SBAR");
      boolean followsComma = word(start - 1).equals(",") && !RELATIVES.contains(word(start));
      if (isCoordinator(start) || followsComma || followsSubordinate) {
        close(start);
      }
      open.add(start);
    }
  }

  /** The first chunk of a subject such as "the price of oil"; the verb's own if it has none. */
  private int subjectBefore(int verb) {
    int start = verb;
    while (start > floor && is(start - 1, "ADVP") && !introduces(start - 1)) {
      start--;
    }
    if (start == floor || !is(start - 1, "NP")) {
      return start > floor && introduces(start - 1) ? start : verb;
    }
    start--;
    while (!isPronoun(start) && start - 2 >= floor && is(start - 1, "PP") && is(start - 2, "NP")) {
      start -= 2;
    }
    return start;
  }

  private void close(int end) {
    for (int start : open) {
      clauses.add(new Clause(chunks.get(start).start(), chunks.get(end - 1).end()));
    }
    open.clear();
  }

  private boolean isFiniteVerb(int chunk) {
    String first = word(chunk);
    return is(chunk, "VP")
        && !first.equals("to")
        && !first.matches(".*[aeiouy].*ing")
        && !(chunk > 0 && (is(chunk - 1, "PP") || OBJECTS.contains(word(chunk - 1))))
        && !isBeforeItsSubject(chunk);
  }

  /** In "do you sing", the second verb group is taken for the clause's. */
  private boolean isBeforeItsSubject(int verb) {
    return tag(verb).equals("AUX")
        && verb + 2 < chunks.size()
        && is(verb + 1, "NP")
        && is(verb + 2, "VP")
        && (subjectBefore(verb) == verb || QUESTION_WORDS.contains(word(verb - 1)));
  }

  private boolean introduces(int chunk) {
    return is(chunk, "SBAR")
        || isCoordinator(chunk)
        || (chunks.get(chunk).length() == 1
            && (RELATIVES.contains(word(chunk)) || QUESTION_WORDS.contains(word(chunk))));
  }

  private boolean isCoordinator(int chunk) {
    return tag(chunk).equals("CCONJ");
  }

  private boolean isPronoun(int chunk) {
    return chunks.get(chunk).length() == 1 && tag(chunk).equals("PRON");
  }

  private boolean is(int chunk, String label) {
    return chunks.get(chunk).label().equals(label);
  }

  private String tag(int chunk) {
    return sentence.tags().get(chunks.get(chunk).start());
  }

  private String word(int chunk) {
    return sentence.tokens().get(chunks.get(chunk).start()).toLowerCase(Locale.ROOT);
  }
}
