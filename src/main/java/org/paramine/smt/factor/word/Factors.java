package org.paramine.smt.factor.word;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.paramine.io.InputException;

/** Some factors that act as one, written {@code lemma+suffix}. */
public record Factors(List<Factor> members) {
  public static final Factors SURFACE = Factors.of(Factor.SURFACE);

  public Factors {
    members = members.stream().distinct().sorted().toList();
  }

  public static Factors of(Factor... members) {
    return new Factors(List.of(members));
  }

  public static Factors parse(String text) {
    return new Factors(Arrays.stream(text.split("\\+", -1)).map(Factors::named).toList());
  }

  private static Factor named(String name) {
    return Arrays.stream(Factor.values())
        .filter(factor -> factor.toString().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no factor '%s'; choose among %s"
                        .formatted(name, List.of(Factor.values()))));
  }

  /** The token by which a table or model of these factors knows a word. */
  public String key(String bundle) {
    if (members.size() == 1) {
      return members.get(0).of(bundle);
    }
    StringJoiner key = new StringJoiner(String.valueOf(Bundle.SEPARATOR));
    members.forEach(factor -> key.add(factor.of(bundle)));
    return key.toString();
  }

  public List<String> keys(List<String> bundles) {
    String[] keys = new String[bundles.size()];
    Arrays.setAll(keys, i -> key(bundles.get(i)));
    return Arrays.asList(keys);
  }

  /** A bundle that holds nothing but a {@link #key}. */
  public String bundle(String key) {
    String[] values = key.split(String.valueOf(Bundle.SEPARATOR), members.size());
    return Bundle.of(factor -> members.contains(factor) ? values[members.indexOf(factor)] : "");
  }

  @Override
  public String toString() {
    return members.stream().map(Factor::toString).collect(Collectors.joining("+"));
  }
}
