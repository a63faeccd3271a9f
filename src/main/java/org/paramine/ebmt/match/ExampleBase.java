package org.paramine.ebmt.match;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.paramine.ebmt.classes.EquivalenceClasses;
import org.paramine.smt.phrase.AlignedCorpus;

/**
 * Indexed examples, which say how often they match a template and how they translate it.
 * Thread-safe.
 */
public final class ExampleBase {
  /** Holds the caches to about 300 MB. */
  private static final int MAX_COUNTED = 500_000;

  private static final int MAX_TRANSLATED = 60_000;

  private final Examples examples;
  private final EquivalenceClasses classes;
  private final ExampleIndex index;
  private final Map<Template, Double> counted = new ConcurrentHashMap<>();
  private final Map<Template, TranslatedMatch> translated = new ConcurrentHashMap<>();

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
    return cached(counted, MAX_COUNTED, template, unused -> index.find(template).all());
  }

  public TranslatedMatch translate(Template template) {
    return cached(translated, MAX_TRANSLATED, template, this::align);
  }

  private TranslatedMatch align(Template template) {
    ExampleIndex.Sample sample = index.find(template);
    RenderingCounts renderings = new RenderingCounts(examples, template);
    RunCounts runs = new RunCounts(examples);
    for (Hit hit : sample.hits()) {
      Correspondence.Cut cut =
          examples.correspondence(hit.example()).translate(hit.start(), hit.end());
      renderings.add(hit, cut);
      // A single word cannot overlap a fragment and reach beyond it.
      if (template.size() > 1) {
        runs.add(hit, cut.leaning());
      }
    }
    return new TranslatedMatch(renderings.commonest(sample), runs.common());
  }

  private static <T> T cached(
      Map<Template, T> cache, int limit, Template template, Function<Template, T> compute) {
    T value = cache.get(template);
    if (value == null) {
      value = compute.apply(template);
      if (cache.size() >= limit) {
        cache.clear();
      }
      cache.put(template, value);
    }
    return value;
  }
}
