package org.paramine.system;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.paramine.io.InputException;
import org.paramine.smt.engine.Constraints;
import org.paramine.smt.engine.Sentence;
import org.paramine.text.token.Preparation;

/**
 * A line with Moses's markup: given translations, {@code <wall/>} and {@code <zone>}. Anything else
 * is text.
 */
final class MarkedLine {
  /** Far more than a sentence has clauses. The search walks them at each step. */
  private static final int MAX_ZONE_DEPTH = 100;

  private static final String ATTRIBUTE = "\\s++([\\w-]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')";
  private static final Pattern ATTRIBUTES = Pattern.compile(ATTRIBUTE);
  private static final Pattern ELEMENT =
      Pattern.compile(
          String.join(
              "|",
              "<([\\w.:-]++)(?<attributes>(?:%s){1,20})\\s*+>(?<text>[^<]++)</\\1\\s*+>"
                  .formatted(ATTRIBUTE),
              "(?<wall><wall\\s*+(?:/>|></wall>))",
              "(?<open><zone\\s*+>)",
              "(?<close></zone\\s*+>)"));
  private static final Pattern ALTERNATIVES = Pattern.compile("||", Pattern.LITERAL);

  private final String line;
  private final Markup markup;
  private final Preparation source;
  private final Preparation target;
  private final List<String> tokens = new ArrayList<>();
  private final List<Sentence.Given> given = new ArrayList<>();
  private final List<Integer> walls = new ArrayList<>();
  private final List<Constraints.Zone> zones = new ArrayList<>();
  private final Deque<Integer> openZones = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private int done;

  MarkedLine(String line, Markup markup, Preparation source, Preparation target) {
    this.line = line;
    this.markup = markup;
    this.source = source;
    this.target = target;
    for (Matcher element = ELEMENT.matcher(line); element.find(); ) {
      if (element.group("text") == null) {
        readConstraint(element);
      } else if (markup != Markup.NONE) {
        readTranslation(element);
      }
    }
    readText(line.length(), line.length());
    if (!openZones.isEmpty()) {
      throw new InputException("a <zone> is never closed; add </zone>");
    }
  }

  Sentence sentence() {
    return new Sentence(tokens, given, null, new Constraints(walls, zones));
  }

  /** The line without its markup. */
  String text() {
    return text.toString();
  }

  /** Takes the text before {@code end}, and goes on at {@code next}. */
  private void readText(int end, int next) {
    String stretch = line.substring(done, end);
    tokens.addAll(tokens.isEmpty() ? source.prepare(stretch) : source.prepareInside(stretch));
    text.append(stretch);
    done = next;
  }

  private void readConstraint(Matcher element) {
    readText(element.start(), element.end());
    if (element.group("wall") != null) {
      walls.add(tokens.size());
    } else if (element.group("open") != null) {
      openZones.push(tokens.size());
      if (openZones.size() > MAX_ZONE_DEPTH) {
        throw new InputException("zones nest over " + MAX_ZONE_DEPTH + " deep; leave some out");
      }
    } else if (openZones.isEmpty()) {
      throw new InputException("a </zone> closes nothing; add <zone> before it");
    } else {
      zones.add(new Constraints.Zone(openZones.pop(), tokens.size()));
    }
  }

  private void readTranslation(Matcher element) {
    Map<String, String> attributes = attributes(element.group("attributes"));
    String translations = attributes.get("translation");
    List<String> marked = source.prepareInside(element.group("text"));
    if (translations == null || marked.isEmpty()) {
      return;
    }
    readText(element.start(), element.end());
    String[] alternatives = ALTERNATIVES.split(translations, -1);
    String[] probabilities = ALTERNATIVES.split(attributes.getOrDefault("prob", ""), -1);
    for (int i = 0; i < alternatives.length; i++) {
      given.add(
          new Sentence.Given(
              tokens.size(),
              tokens.size() + marked.size(),
              target.prepareInside(alternatives[i]),
              i < probabilities.length ? probability(probabilities[i]) : 1,
              markup == Markup.EXCLUSIVE));
    }
    tokens.addAll(marked);
    text.append(element.group("text"));
  }

  private static Map<String, String> attributes(String text) {
    Map<String, String> attributes = new HashMap<>();
    for (Matcher attribute = ATTRIBUTES.matcher(text); attribute.find(); ) {
      String quoted = attribute.group(2);
      attributes.put(
          attribute.group(1),
          StringEscapeUtils.unescapeXml(quoted.substring(1, quoted.length() - 1)));
    }
    return attributes;
  }

  private static double probability(String text) {
    if (text.isBlank()) {
      return 1;
    }
    if (!text.strip().matches("(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d{1,2})?")) {
      throw new InputException("prob=\"" + text + "\" is not a probability; write one like 0.8");
    }
    return Math.max(Double.parseDouble(text), Float.MIN_NORMAL);
  }
}
