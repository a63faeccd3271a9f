package org.paramine.smt.model;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says which stretch of a vector belongs to which feature. */
public record FeatureLayout(List<FeatureGroup> groups) {
  public FeatureLayout {
    groups = List.copyOf(groups);
  }

  public int size() {
    return groups.stream().mapToInt(FeatureGroup::size).sum();
  }

  /** Where a group's values start, or -1 if there is no group of that name. */
  public int offset(String name) {
    int offset = 0;
    for (FeatureGroup group : groups) {
      if (group.name().equals(name)) {
        return offset;
      }
      offset += group.size();
    }
    return -1;
  }

  /** One text per group in Moses's notation, {@code Name= 0.1 0.2}. */
  List<String> format(double[] values, DoubleFunction<String> notation) {
    List<String> texts = new ArrayList<>();
    int next = 0;
    for (FeatureGroup group : groups) {
      StringJoiner text = new StringJoiner(" ").add(group.name() + "=");
      for (int i = 0; i < group.size(); i++) {
        text.add(notation.apply(values[next++]));
      }
      texts.add(text.toString());
    }
    return texts;
  }

  @Override
  public String toString() {
    return groups.stream()
        .map(group -> group.name() + " (" + group.size() + ")")
        .collect(Collectors.joining(", "));
  }

  /** The same, with one more group at the end. */
  public FeatureLayout plus(FeatureGroup last) {
    return new FeatureLayout(Stream.concat(groups().stream(), Stream.of(last)).toList());
  }
}
