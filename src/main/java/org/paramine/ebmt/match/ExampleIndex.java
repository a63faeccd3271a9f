package org.paramine.ebmt.match;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import org.paramine.ebmt.classes.EquivalenceClasses;
import org.paramine.ebmt.classes.Slot;
import org.paramine.smt.phrase.AlignedCorpus;
import org.paramine.smt.rule.extract.Concordance;
import org.paramine.text.Vocabulary;

/**
 * Finds templates of any length in the sources of the examples. The hits of a shorter template are
 * extended by a symbol; the corpus is searched only where those were too many to keep. Thread-safe.
 */
final class ExampleIndex {
  /** Enough to rank a match's translations, in a time that no corpus can stretch. */
  private static final int SAMPLE = 200;

  /** Most tries cost one comparison, and a long match of common words needs many. */
  private static final Concordance.Effort EFFORT = new Concordance.Effort(SAMPLE, 200_000);

  /** About 150 MB. */
  private static final int MAX_CACHED = 500_000;

  private final AlignedCorpus corpus;
  private final Concordance sources;
  private final SlotIndex slots;
  private final TemplateCache<Sample> cache = new TemplateCache<>(MAX_CACHED);

  /** Some hits, an estimate of how many there are, and whether these are surely all. */
  record Sample(List<Hit> hits, double all, boolean isComplete) {
    static final Sample NONE = new Sample(List.of(), 0, true);

    Sample narrowed(List<Hit> kept) {
      double estimate = kept.isEmpty() ? 0 : all * kept.size() / hits.size();
      return new Sample(List.copyOf(kept), estimate, isComplete);
    }
  }

  ExampleIndex(AlignedCorpus corpus, EquivalenceClasses classes) {
    this.corpus = corpus;
    sources = new Concordance(corpus.source(), corpus.sourceWords().size(), Integer.MAX_VALUE);
    slots = new SlotIndex(corpus, classes);
  }

  /** The template must have a word in its first or second place. */
  Sample find(Template template) {
    return cache.get(template, this::lookUp);
  }

  private Sample lookUp(Template template) {
    List<Template.Symbol> symbols = template.symbols();
    int last = symbols.size() - 1;
    if (last > (symbols.get(0).isClass() ? 1 : 0)) {
      Sample shorter = find(new Template(symbols.subList(0, last)));
      if (shorter.isComplete || symbols.get(last).isClass()) {
        return extend(shorter, symbols.get(last), true);
      }
    } else if (last == 1) {
      return extend(find(new Template(symbols.subList(1, 2))), symbols.get(0), false);
    }
    return search(template);
  }

  /** Finds the template's words with anything between them, then checks all its symbols. */
  private Sample search(Template template) {
    List<Template.Symbol> symbols = template.symbols();
    IntList pattern = new IntArrayList();
    for (int i = 0; i < symbols.size(); i++) {
      if (!symbols.get(i).isClass()) {
        int word = corpus.sourceWords().id(symbols.get(i).name());
        if (word == Vocabulary.ABSENT) {
          return Sample.NONE;
        }
        if (!pattern.isEmpty() && symbols.get(i - 1).isClass()) {
          pattern.add(Concordance.GAP);
        }
        pattern.add(word);
      }
    }
    IntList starts = new IntArrayList();
    double all = sources.find(pattern.toIntArray(), EFFORT, positions -> starts.add(positions[0]));
    IntSet distinct = new IntLinkedOpenHashSet(starts);
    List<Hit> hits = distinct.intStream().mapToObj(this::emptyHit).toList();
    Sample sample =
        hits.isEmpty()
            ? Sample.NONE
            : new Sample(hits, all * hits.size() / starts.size(), all == starts.size());
    boolean startsWithClass = symbols.get(0).isClass();
    if (startsWithClass) {
      sample = extend(sample, symbols.get(0), false);
    }
    for (Template.Symbol symbol : symbols.subList(startsWithClass ? 1 : 0, symbols.size())) {
      sample = extend(sample, symbol, true);
    }
    return sample;
  }

  private Hit emptyHit(int position) {
    int example = sources.sentenceAt(position);
    int start = position - sources.sentenceStart(example);
    return new Hit(example, start, start, List.of());
  }

  /** The hits that go on with a symbol: to the right or, with a class, to the left. */
  private Sample extend(Sample sample, Template.Symbol symbol, boolean rightwards) {
    int word = corpus.sourceWords().id(symbol.name());
    List<Hit> longer = new ArrayList<>();
    for (Hit hit : sample.hits) {
      if (symbol.isClass()) {
        int boundary = rightwards ? hit.end() : hit.start();
        for (Slot slot : slots.at(hit.example(), boundary, rightwards, symbol.name())) {
          if (hit.slots().stream().noneMatch(slot::clashesWith)) {
            longer.add(hit.plus(slot));
          }
        }
      } else {
        int[] words = corpus.source().get(hit.example());
        if (hit.end() < words.length && words[hit.end()] == word) {
          longer.add(new Hit(hit.example(), hit.start(), hit.end() + 1, hit.slots()));
        }
      }
    }
    return sample.narrowed(longer);
  }
}
