package org.paramine.smt.clause;

import org.paramine.smt.engine.Decoder;
import org.paramine.smt.engine.Model;
import org.paramine.smt.engine.SearchSettings;
import org.paramine.smt.engine.Sentence;
import org.paramine.smt.engine.Wrapper;
import org.paramine.smt.model.Weights;
import org.paramine.syntax.clause.ClauseFinder;

/** Gives a sentence the constraints of its clauses, unless the user has set some. */
public record WalledModel(Model inner, ClauseFinder finder, ClauseHabits habits)
    implements Wrapper {
  @Override
  public Decoder decoder(Weights weights, SearchSettings search) {
    Decoder decoder = inner.decoder(weights, search);
    return (sentence, count) -> decoder.translate(walled(sentence), count);
  }

  private Sentence walled(Sentence sentence) {
    if (!sentence.constraints().isEmpty()) {
      return sentence;
    }
    var clauses = finder.clauses(sentence.tokens(), sentence.analysis());
    return sentence.with(habits.constraints(clauses, sentence.tokens()));
  }
}
