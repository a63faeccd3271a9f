package org.paramine.ebmt;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.paramine.ebmt.InputMatch.Opening;
import org.paramine.ebmt.classes.Instance;
import org.paramine.ebmt.match.ExampleBase;
import org.paramine.ebmt.match.Template;

/**
 * Finds all stretches of a sentence that examples match: word for word, by classes, or with a gap.
 */
final class MatchFinder {
  /** More open places than this leave too little of an example, and multiply the templates. */
  private static final int MAX_OPENINGS = 2;

  /** A stretch that so many examples have word for word needs no template. */
  private static final int WELL_ATTESTED = 3;

  /** Counts up to here are exact. */
  private static final int FEW = 20;

  private final ExampleBase base;
  private final List<String> tokens;
  private final List<List<Instance>> instances;
  private final List<InputMatch> found = new ArrayList<>();

  /** By length, how often the words from the current start are matched as they stand. */
  private final DoubleList literalCounts = new DoubleArrayList();

  private MatchFinder(ExampleBase base, List<String> tokens, List<List<Instance>> instances) {
    this.base = base;
    this.tokens = tokens;
    this.instances = instances;
  }

  /** Shortest first, and of one length those with fewer openings. */
  static List<InputMatch> find(
      ExampleBase base, List<String> tokens, List<List<Instance>> instances) {
    MatchFinder finder = new MatchFinder(base, tokens, instances);
    for (int start = 0; start < tokens.size(); start++) {
      finder.findFrom(start);
    }
    finder.found.sort(
        Comparator.comparingInt(InputMatch::length)
            .thenComparingInt(match -> match.openings().size()));
    return finder.found;
  }

  private void findFrom(int start) {
    List<InputMatch> literal = new ArrayList<>(List.of(InputMatch.emptyAt(start)));
    literalCounts.clear();
    literalCounts.add(0);
    for (int end = start; end < tokens.size(); end++) {
      InputMatch longer = literal.get(end - start).plus(tokens.get(end));
      double count = base.count(longer.template());
      if (count == 0) {
        break;
      }
      literal.add(longer);
      literalCounts.add(count);
      found.add(longer);
    }
    literal.forEach(this::open);
  }

  /** Goes on from a match with each class that starts at its end, and with a gap. */
  private void open(InputMatch match) {
    int at = match.end();
    if (at == tokens.size() || match.openings().size() == MAX_OPENINGS) {
      return;
    }
    instances.get(at).stream()
        .map(instance -> new Opening(instance.className(), at, instance.end()))
        .distinct()
        .forEach(opening -> tryOut(match.plus(opening)));
    if (match.length() > 0 && !match.hasGap() && at + 1 < tokens.size()) {
      tryOut(match.plus(new Opening(Template.ANY_WORD, at, at + 1)).plus(tokens.get(at + 1)));
    }
  }

  private void tryOut(InputMatch match) {
    boolean hasWord = match.template().size() > match.openings().size();
    if (hasWord) {
      double literal =
          match.length() < literalCounts.size() ? literalCounts.getDouble(match.length()) : 0;
      // It finds nothing that the words themselves do not, so neither would a longer one.
      if (literal < FEW && base.count(match.template()) <= literal) {
        return;
      }
      if (literal < WELL_ATTESTED) {
        found.add(match);
      }
      open(match);
    }
    if (match.end() < tokens.size()) {
      tryOut(match.plus(tokens.get(match.end())));
    }
  }
}
