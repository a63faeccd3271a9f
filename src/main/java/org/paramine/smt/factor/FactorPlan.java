package org.paramine.smt.factor;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paramine.io.InputException;
import org.paramine.smt.factor.word.Factor;
import org.paramine.smt.factor.word.Factors;
import org.paramine.text.Spaces;

/**
 * The steps of a factored system, as in {@code translate lemma to lemma, translate tag to suffix,
 * generate surface from lemma+suffix, model suffix}.
 *
 * @param paths ways from source words to target words; a later one, which {@code else} starts, is
 *     for words that the earlier ones do not know
 * @param judges steps that score whole translations
 */
public record FactorPlan(List<List<FactorStep.Mapping>> paths, List<FactorStep> judges) {
  /** Each step is a model to train and a weight to tune; useful plans have under ten. */
  private static final int MAX_STEPS = 30;

  private static final String ELSE = "else ";

  private static final String STANDARD =
      """
      translate surface to surface, translate lemma to lemma,
      else translate lemma to lemma, generate surface from lemma,
      model suffix,
      predict lemma+suffix+class+surface%s from lemma+suffix+class+surface%s
      """;

  public FactorPlan {
    paths.forEach(FactorPlan::check);
  }

  /** The default, which also uses whichever of tag and relation each side has. */
  public static FactorPlan standard(Set<Factor> source, Set<Factor> target) {
    return parse(STANDARD.formatted(extras(target), extras(source)));
  }

  private static String extras(Set<Factor> available) {
    return Stream.of(Factor.TAG, Factor.RELATION)
        .filter(available::contains)
        .map(factor -> "+" + factor)
        .collect(Collectors.joining());
  }

  /** Without a translation step, surface is translated to surface. */
  public static FactorPlan parse(String text) {
    String[] steps = text.toLowerCase(Locale.ROOT).split(",", -1);
    if (steps.length > MAX_STEPS) {
      throw new InputException("there are more than " + MAX_STEPS + " steps; leave some out");
    }
    List<List<FactorStep.Mapping>> paths = new ArrayList<>();
    paths.add(new ArrayList<>());
    Set<FactorStep> judges = new LinkedHashSet<>();
    for (String typed : steps) {
      String written = String.join(" ", Spaces.split(typed)).replaceAll(" ?\\+ ?", "+");
      if (written.startsWith(ELSE)) {
        paths.add(new ArrayList<>());
        written = written.substring(ELSE.length());
      }
      FactorStep step = FactorStep.parse(written);
      if (step instanceof FactorStep.Mapping mapping) {
        paths.get(paths.size() - 1).add(mapping);
      } else {
        judges.add(step);
      }
    }
    if (paths.get(0).stream().noneMatch(FactorStep.Translate.class::isInstance)) {
      paths.get(0).add(0, FactorStep.Translate.SURFACE);
    }
    return new FactorPlan(
        paths.stream().map(path -> path.stream().distinct().toList()).toList(),
        List.copyOf(judges));
  }

  private static void check(List<FactorStep.Mapping> path) {
    if (path.isEmpty()) {
      throw new InputException("a path has no translation step; put one after 'else'");
    }
    Set<Factor> known = EnumSet.noneOf(Factor.class);
    for (FactorStep.Mapping step : path) {
      if (step instanceof FactorStep.Generate generate
          && !known.contains(Factor.SURFACE)
          && !known.containsAll(generate.given().members())) {
        throw new InputException(
            "'%s' needs a factor that no step before it gives; translate to %s first"
                .formatted(step, generate.given()));
      }
      known.addAll(step.target().members());
    }
    if (!known.contains(Factor.SURFACE)) {
      FactorStep.Mapping last = path.get(path.size() - 1);
      throw new InputException(
          "no surface is made by the steps up to '%s'; add 'generate surface from %s'"
              .formatted(last, new Factors(List.copyOf(known))));
    }
  }

  /** The steps of all paths, each once. */
  public List<FactorStep.Mapping> mappings() {
    return paths.stream().flatMap(List::stream).distinct().toList();
  }

  /** The source factors that any step needs. */
  public Set<Factor> sourceFactors() {
    Set<Factor> used = EnumSet.noneOf(Factor.class);
    for (FactorStep step : steps()) {
      if (step instanceof FactorStep.Translate translate) {
        used.addAll(translate.source().members());
      } else if (step instanceof FactorStep.Predict predict) {
        used.addAll(predict.source().members());
      }
    }
    return used;
  }

  /** The target factors that any step needs. */
  public Set<Factor> targetFactors() {
    Set<Factor> used = EnumSet.noneOf(Factor.class);
    for (FactorStep step : steps()) {
      used.addAll(step.target().members());
      if (step instanceof FactorStep.Generate generate) {
        used.addAll(generate.given().members());
      }
    }
    return used;
  }

  /** Every step once: the mappings, then the judges. */
  public List<FactorStep> steps() {
    return Stream.<FactorStep>concat(mappings().stream(), judges.stream()).toList();
  }

  /** The name of a step's feature and file, such as {@code Generation0}. */
  public String nameOf(FactorStep step) {
    String kind =
        step instanceof FactorStep.Translate
            ? "FactorTranslation"
            : step instanceof FactorStep.Generate
                ? "Generation"
                : step instanceof FactorStep.Ngrams ? "FactorLM" : "Context";
    return kind
        + steps().stream().filter(s -> s.getClass() == step.getClass()).toList().indexOf(step);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    text.add(
        paths.stream()
            .map(path -> path.stream().map(FactorStep::toString).collect(Collectors.joining(", ")))
            .collect(Collectors.joining(", " + ELSE)));
    judges.forEach(step -> text.add(step.toString()));
    return text.toString();
  }
}
