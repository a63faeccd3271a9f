package org.paramine.smt.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paramine.text.Spaces;

/** Collects numbers in Moses's notation, {@code LM0= -4.2 TranslationModel0= -1 -2}. */
public final class NamedValues {
  private static final String UNNAMED = "Feature";

  /** Products of two such values still fit a float. */
  private static final double MAX_VALUE = 1e15;

  private final Map<String, DoubleArrayList> byName = new LinkedHashMap<>();

  /**
   * Reads a text. Older decoders' {@code name:} labels and bare numbers are understood too.
   *
   * @throws IllegalArgumentException if a field is neither a name nor a usable number
   */
  public NamedValues add(String text) {
    String name = UNNAMED;
    for (String field : Spaces.split(text)) {
      int equals = field.lastIndexOf('=');
      if (field.endsWith("=") || field.endsWith(":")) {
        name = field.substring(0, field.length() - 1);
      } else {
        name = equals > 0 ? field.substring(0, equals) : name;
        double value = number(field.substring(equals + 1));
        byName.computeIfAbsent(name, unused -> new DoubleArrayList()).add(value);
      }
    }
    return this;
  }

  private static double number(String field) {
    double value;
    try {
      value = Double.parseDouble(field);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + field + "' is not a number", e);
    }
    if (!(Math.abs(value) <= MAX_VALUE)) {
      throw new IllegalArgumentException("'" + field + "' is out of range");
    }
    return value;
  }

  /** The names in order of appearance, each with as many values as were read for it. */
  public List<FeatureGroup> groups() {
    return byName.entrySet().stream()
        .map(entry -> new FeatureGroup(entry.getKey(), entry.getValue().size()))
        .toList();
  }

  public boolean has(String name) {
    return byName.containsKey(name);
  }

  /**
   * The values in a layout's order. Features that were not named are zero.
   *
   * @throws IllegalArgumentException if a name has the wrong number of values
   */
  public double[] arrange(FeatureLayout layout) {
    double[] vector = new double[layout.size()];
    int offset = 0;
    for (FeatureGroup group : layout.groups()) {
      DoubleArrayList values = byName.get(group.name());
      if (values != null) {
        if (values.size() != group.size()) {
          throw new IllegalArgumentException(
              "%s has %d values but needs %d".formatted(group.name(), values.size(), group.size()));
        }
        values.getElements(0, vector, offset, group.size());
      }
      offset += group.size();
    }
    return vector;
  }
}
