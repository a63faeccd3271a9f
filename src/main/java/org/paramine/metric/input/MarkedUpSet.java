package org.paramine.metric.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paramine.io.InputException;
import org.paramine.io.TextFiles;
import org.paramine.text.Language;

/** The sources, references and outputs of an SGML or XML file, by document and segment id. */
final class MarkedUpSet {
  /** What a text is for. */
  enum Role {
    SOURCE,
    REFERENCE,
    OUTPUT
  }

  /** Where a segment belongs. */
  record SegmentId(String document, String segment) {
    @Override
    public String toString() {
      return "segment " + segment + " of document " + document;
    }
  }

  private final Path file;
  private final Map<Role, Map<String, Map<SegmentId, String>>> texts = new EnumMap<>(Role.class);
  private final Set<SegmentId> order = new LinkedHashSet<>();
  private Language language = Language.UNKNOWN;

  MarkedUpSet(Path file) {
    this.file = file;
  }

  void add(Role role, String name, SegmentId key, String text) {
    Map<SegmentId, String> segments =
        texts
            .computeIfAbsent(role, unused -> new LinkedHashMap<>())
            .computeIfAbsent(name, unused -> new LinkedHashMap<>());
    if (segments.put(key, text) != null) {
      throw InputException.in(file, name + " has " + key + " twice; give each its own id");
    }
    order.add(key);
  }

  void declareLanguage(String label) {
    language = Language.parse(label).orElse(language);
  }

  /** That of the translations, if the file declares it. */
  Language language() {
    return language;
  }

  boolean has(Role role) {
    return texts.containsKey(role);
  }

  /** The segments that some text in this role has, in the file's order. */
  List<SegmentId> keys(Role role) {
    var candidates = textsFor(role).values();
    return order.stream()
        .filter(key -> candidates.stream().anyMatch(text -> text.containsKey(key)))
        .toList();
  }

  /** The texts in the order of the keys. A reference may lack a segment if another has it. */
  Columns columns(Role role, List<SegmentId> keys) {
    Map<String, Map<SegmentId, String>> named = textsFor(role);
    List<List<String>> rows = new ArrayList<>();
    for (SegmentId key : keys) {
      List<String> row = new ArrayList<>();
      String lacking = "";
      for (var text : named.entrySet()) {
        String segment = text.getValue().get(key);
        if (segment == null) {
          lacking = text.getKey();
        } else {
          row.add(segment);
        }
      }
      if (row.size() < (role == Role.REFERENCE ? 1 : named.size())) {
        throw InputException.in(
            file, lacking + " lacks " + key + "; check that all files are of one test set");
      }
      rows.add(row);
    }
    return new Columns.InMemory(TextFiles.nameOf(file), List.copyOf(named.keySet()), rows);
  }

  /** A file with only one kind of text may stand in any role, as when references are scored. */
  private Map<String, Map<SegmentId, String>> textsFor(Role role) {
    Map<String, Map<SegmentId, String>> named =
        texts.size() == 1 ? texts.values().iterator().next() : texts.get(role);
    if (named == null) {
      String wanted =
          switch (role) {
            case SOURCE -> "source";
            case REFERENCE -> "reference";
            case OUTPUT -> "system output";
          };
      throw InputException.in(file, "holds no " + wanted + "; name a file that does");
    }
    return named;
  }
}
