package org.paramine.smt.factor;

import org.paramine.io.InputException;
import org.paramine.smt.factor.word.Factors;
import org.paramine.smt.phrase.PhrasePair;

/** One step of a {@link FactorPlan}. Each is written as the user types it. */
public sealed interface FactorStep {
  /** The target factors that it deals with. */
  Factors target();

  /** A step that gives target words factors. Where they have them already, it only scores them. */
  sealed interface Mapping extends FactorStep {
    /** How many probabilities it gives a phrase. */
    int scores();
  }

  /** Maps factors of a source phrase to factors of a target phrase, by a phrase table. */
  record Translate(Factors source, Factors target) implements Mapping {
    public static final Translate SURFACE = new Translate(Factors.SURFACE, Factors.SURFACE);

    @Override
    public int scores() {
      return PhrasePair.SCORES;
    }

    @Override
    public String toString() {
      return "translate " + source + " to " + target;
    }
  }

  /** Maps factors of a target word to other factors of it. */
  record Generate(Factors target, Factors given) implements Mapping {
    @Override
    public int scores() {
      return 2;
    }

    @Override
    public String toString() {
      return "generate " + target + " from " + given;
    }
  }

  /** Scores a translation by an n-gram model of some factors. */
  record Ngrams(Factors target) implements FactorStep {
    @Override
    public String toString() {
      return "model " + target;
    }
  }

  /** Scores each target word by the words before it and the source words around its origin. */
  record Predict(Factors target, Factors source) implements FactorStep {
    @Override
    public String toString() {
      return "predict " + target + " from " + source;
    }
  }

  /** Reads what {@code toString} writes. */
  static FactorStep parse(String text) {
    String[] words = text.split(" ", -1);
    if (text.matches("translate \\S+ to \\S+")) {
      return new Translate(Factors.parse(words[1]), Factors.parse(words[3]));
    } else if (text.matches("generate \\S+ from \\S+")) {
      return new Generate(Factors.parse(words[1]), Factors.parse(words[3]));
    } else if (text.matches("predict \\S+ from \\S+")) {
      return new Predict(Factors.parse(words[1]), Factors.parse(words[3]));
    } else if (text.matches("model \\S+")) {
      return new Ngrams(Factors.parse(words[1]));
    }
    throw new InputException(
        ("'%s' is no step; write 'translate A to B', 'generate A from B', 'predict A from B' or"
                + " 'model A', with commas between steps")
            .formatted(text));
  }
}
