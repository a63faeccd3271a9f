package org.paramine.smt.preorder.rules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.paramine.io.AtomicFiles;
import org.paramine.io.Bundled;
import org.paramine.io.InputException;
import org.paramine.io.Progress;
import org.paramine.io.TextFiles;
import org.paramine.text.Spaces;

/** Reads pre-ordering rules: a line each, under the headings [chunks] and [dependencies]. */
public final class RuleFile {
  /** The name of the bundled rules, from English to the order of Hindi or Japanese. */
  public static final String VERB_FINAL = "verb-final";

  private static final String CHUNKS = "[chunks]";
  private static final String DEPENDENCIES = "[dependencies]";
  private static final String ARROW = "->";

  /** Every rule is tried on every sentence. */
  private static final int MAX_RULES = 10_000;

  private final List<String> lines;
  private final List<ChunkRule> chunkRules = new ArrayList<>();
  private final List<DependencyRule> dependencyRules = new ArrayList<>();

  private RuleFile(Path file, List<String> lines) {
    this.lines = lines;
    String section = "";
    for (int i = 0; i < lines.size(); i++) {
      List<String> fields = fields(lines.get(i));
      try {
        if (!fields.isEmpty() && fields.get(0).startsWith("[")) {
          section = heading(fields);
        } else if (!fields.isEmpty()) {
          add(section, fields);
        }
      } catch (BadRule e) {
        throw InputException.at(file, i + 1, String.valueOf(e.getMessage()));
      }
    }
    if (chunkRules.isEmpty() && dependencyRules.isEmpty()) {
      throw InputException.in(file, "holds no rule; write some under [chunks] or [dependencies]");
    }
  }

  /** The bundled rules of this name, or else the file. */
  public static RuleFile named(String name, Progress progress) throws IOException {
    Path file = Path.of(name);
    if (name.equals(VERB_FINAL)) {
      return new RuleFile(file, Bundled.read(RuleFile.class, name + ".rules").lines().toList());
    }
    if (!Files.exists(file)) {
      throw InputException.in(file, "no such rule file; check the path, or name " + VERB_FINAL);
    }
    return read(file, progress);
  }

  public static RuleFile read(Path file, Progress progress) throws IOException {
    return new RuleFile(file, TextFiles.readLines(file, progress));
  }

  /** Writes the rules as they were read, comments and all. */
  public void write(Path file) throws IOException {
    AtomicFiles.writeLines(file, lines);
  }

  public ChunkRules chunkRules() {
    return new ChunkRules(chunkRules);
  }

  public DependencyRules dependencyRules() {
    return new DependencyRules(dependencyRules);
  }

  /** Word processors curl quotes and draw arrows. */
  private static List<String> fields(String line) {
    String plain = line.replaceAll("[“”]", "\"").replaceAll("→|(?<!\")->", " " + ARROW + " ");
    return Spaces.split(plain).stream().takeWhile(field -> !field.startsWith("#")).toList();
  }

  private static String heading(List<String> fields) {
    String heading = String.join("", fields).toLowerCase(Locale.ROOT);
    if (!heading.equals(CHUNKS) && !heading.equals(DEPENDENCIES)) {
      throw new BadRule("unknown heading; write [chunks] or [dependencies] on a line of its own");
    }
    return heading;
  }

  private void add(String section, List<String> fields) {
    if (section.isEmpty()) {
      throw new BadRule(
          "text before any heading; put [chunks] or [dependencies] above it, or # before it");
    }
    int arrow = fields.indexOf(ARROW);
    if (arrow < 1 || arrow == fields.size() - 1 || arrow != fields.lastIndexOf(ARROW)) {
      String example = section.equals(CHUNKS) ? "VP NP -> VP 2 1" : "VERB -> nsubj obj HEAD";
      throw new BadRule("expected one -> with something on each side, as in: " + example);
    }
    if (chunkRules.size() + dependencyRules.size() == MAX_RULES) {
      throw new BadRule("more than " + MAX_RULES + " rules; join like ones with |");
    }
    List<String> left = fields.subList(0, arrow);
    List<String> right = fields.subList(arrow + 1, fields.size());
    if (section.equals(CHUNKS)) {
      chunkRules.add(ChunkRule.parse(left, right));
    } else {
      dependencyRules.add(DependencyRule.parse(left, right));
    }
  }
}
