package org.paramine.ebmt.match;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.paramine.ebmt.classes.EquivalenceClasses;
import org.paramine.smt.phrase.AlignedCorpus;

/**
 * Indexed examples, which say how often they match a template and how they translate it.
 * Thread-safe.
 */
public final class ExampleBase {
  /** About 200 MB. */
  private static final int MAX_CACHED = 100_000;

  private final Examples examples;
  private final EquivalenceClasses classes;
  private final ExampleIndex index;
  private final TemplateCache<TranslatedMatch> cache = new TemplateCache<>(MAX_CACHED);

  public ExampleBase(AlignedCorpus corpus, EquivalenceClasses classes) {
    this(new Examples(corpus, corpus.size()), classes);
  }

  private ExampleBase(Examples examples, EquivalenceClasses classes) {
    this.examples = examples;
    this.classes = classes;
    index = new ExampleIndex(examples.corpus(), classes);
  }

  /** These examples and more, whose words are linked by the dictionary. */
  public ExampleBase plus(List<List<String>> sources, List<List<String>> targets) {
    AlignedCorpus larger = AddedExamples.join(examples, sources, targets);
    return new ExampleBase(new Examples(larger, examples.firstAdded()), classes);
  }

  public AlignedCorpus corpus() {
    return examples.corpus();
  }

  public EquivalenceClasses classes() {
    return classes;
  }

  /** How often the examples match a template that has a word; an estimate, if they often do. */
  public double count(Template template) {
    return index.find(template).all();
  }

  public TranslatedMatch translate(Template template) {
    return cache.get(template, this::align);
  }

  /**
   * The runs in what some examples make of the words that they share with an input.
   *
   * @param weights by example
   * @param isShared takes the id of a source word
   */
  public List<TargetRun> sharedRuns(Map<Integer, Double> weights, IntPredicate isShared) {
    RunCounts runs = new RunCounts(examples);
    weights.forEach(
        (example, weight) -> {
          int[] source = corpus().source().get(example);
          float[] leaning = examples.correspondence(example).leaning(i -> isShared.test(source[i]));
          runs.add(new Hit(example, 0, source.length, List.of()), leaning, weight);
        });
    return runs.common();
  }

  private TranslatedMatch align(Template template) {
    ExampleIndex.Sample sample = index.find(template);
    TranslationCounts targets = new TranslationCounts(examples, template);
    RunCounts runs = new RunCounts(examples);
    for (Hit hit : sample.hits()) {
      Correspondence.Cut cut =
          examples.correspondence(hit.example()).translate(hit.start(), hit.end());
      targets.add(hit, cut);
      // A single word cannot overlap a fragment and reach beyond it.
      if (template.size() > 1) {
        runs.add(hit, cut.leaning(), 1);
      }
    }
    return new TranslatedMatch(targets.commonest(sample), runs.common());
  }
}
