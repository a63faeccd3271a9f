package org.paramine.ebmt.match;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.paramine.ebmt.classes.EquivalenceClasses;
import org.paramine.ebmt.classes.LinkedPair;
import org.paramine.ebmt.classes.Slot;
import org.paramine.smt.phrase.AlignedCorpus;
import org.paramine.smt.rule.extract.Concordance;
import org.paramine.text.Vocabulary;

/** Finds templates of any length in the sources of the examples. Thread-safe. */
final class ExampleIndex {
  /** Enough to rank a match's translations, in a time that no corpus can stretch. */
  private static final int SAMPLE = 200;

  /** Most tries cost one comparison, and a long match of common words needs many. */
  private static final int TRIES = 200_000;

  /** How many matches of its words are looked at for a template with classes. */
  private static final int CANDIDATES = 400;

  private final AlignedCorpus corpus;
  private final EquivalenceClasses classes;
  private final Concordance sources;

  /** By example, found when they are first needed. */
  private final AtomicReferenceArray<List<Slot>> slots;

  /** Some hits, and an estimate of how many there are. */
  record Sample(List<Hit> hits, double all) {
    static final Sample NONE = new Sample(List.of(), 0);
  }

  ExampleIndex(AlignedCorpus corpus, EquivalenceClasses classes) {
    this.corpus = corpus;
    this.classes = classes;
    sources = new Concordance(corpus.source(), corpus.sourceWords().size(), Integer.MAX_VALUE);
    slots = new AtomicReferenceArray<>(corpus.size());
  }

  /** The template must have a word. */
  Sample find(Template template) {
    int[] ids = new int[template.size()];
    for (int i = 0; i < ids.length; i++) {
      Template.Symbol symbol = template.symbols().get(i);
      ids[i] = symbol.isClass() ? Concordance.GAP : corpus.sourceWords().id(symbol.name());
      if (!symbol.isClass() && ids[i] == Vocabulary.ABSENT) {
        return Sample.NONE;
      }
    }
    return new Lookup(template, ids).run();
  }

  private List<Slot> slots(int example) {
    List<Slot> known = slots.get(example);
    if (known == null) {
      known = classes.slots(LinkedPair.of(corpus, example));
      slots.set(example, known);
    }
    return known;
  }

  /** Finds the template's words with anything between them, then checks its classes. */
  private final class Lookup {
    private final Template template;
    private final int[] ids;
    private final IntList pattern = new IntArrayList();
    private final List<Hit> hits = new ArrayList<>();
    private final IntSet tried = new IntOpenHashSet();
    private int firstWord = -1;
    private int candidates;

    Lookup(Template template, int[] ids) {
      this.template = template;
      this.ids = ids;
      for (int i = 0; i < ids.length; i++) {
        if (ids[i] != Concordance.GAP) {
          if (firstWord < 0) {
            firstWord = i;
          } else if (ids[i - 1] == Concordance.GAP) {
            pattern.add(Concordance.GAP);
          }
          pattern.add(ids[i]);
        }
      }
    }

    Sample run() {
      boolean isLiteral = template.words().size() == ids.length;
      var effort = new Concordance.Effort(isLiteral ? SAMPLE : CANDIDATES, TRIES);
      double all = sources.find(pattern.toIntArray(), effort, positions -> check(positions[0]));
      return hits.isEmpty() ? Sample.NONE : new Sample(hits, all * hits.size() / candidates);
    }

    private void check(int position) {
      if (hits.size() == SAMPLE) {
        return;
      }
      candidates++;
      if (!tried.add(position)) {
        return;
      }
      int example = sources.sentenceAt(position);
      int at = position - sources.sentenceStart(example);
      List<Slot> filled = new ArrayList<>(0);
      int end = match(example, firstWord, at, 1, filled);
      int start = end < 0 ? -1 : match(example, firstWord - 1, at, -1, filled);
      if (start >= 0) {
        filled.sort(Comparator.comparingInt(Slot::start));
        hits.add(new Hit(example, start, end, List.copyOf(filled)));
      }
    }

    /** Matches the symbols from one to the template's edge; returns the match's edge, or -1. */
    private int match(int example, int symbol, int edge, int direction, List<Slot> filled) {
      if (symbol < 0 || symbol == ids.length) {
        return edge;
      }
      int[] words = corpus.source().get(example);
      int next = direction > 0 ? edge : edge - 1;
      if (next < 0 || next == words.length) {
        return -1;
      }
      if (ids[symbol] != Concordance.GAP) {
        return words[next] == ids[symbol]
            ? match(example, symbol + direction, edge + direction, direction, filled)
            : -1;
      }
      String className = template.symbols().get(symbol).name();
      for (Slot slot : className.equals(Template.ANY_WORD) ? gap(example, next) : slots(example)) {
        if ((direction > 0 ? slot.start() : slot.end()) == edge
            && slot.className().equals(className)
            && filled.stream().noneMatch(slot::clashesWith)) {
          filled.add(slot);
          int beyond = direction > 0 ? slot.end() : slot.start();
          int found = match(example, symbol + direction, beyond, direction, filled);
          if (found >= 0) {
            return found;
          }
          filled.remove(slot);
        }
      }
      return -1;
    }

    private List<Slot> gap(int example, int word) {
      Slot slot = Slot.linked(Template.ANY_WORD, corpus.links().get(example), word, word + 1);
      return slot == null ? List.of() : List.of(slot);
    }
  }
}
