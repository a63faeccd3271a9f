package org.paramine.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.paramine.io.InputException;
import org.paramine.smt.engine.Sentence;
import org.paramine.system.method.TextSide;
import org.paramine.text.token.Preparation;

/**
 * How to treat translations given in the input, as in Moses: {@code <x translation="house||home"
 * prob="0.8||0.2">Haus</x>}. Anything that is not such an element is text.
 */
public enum Markup {
  /** All of the input is text. */
  NONE,
  /** A given translation is used. */
  EXCLUSIVE,
  /** A given translation competes with the phrase table's. */
  INCLUSIVE;

  private static final String ATTRIBUTE = "\\s++([\\w-]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')";
  private static final Pattern ATTRIBUTES = Pattern.compile(ATTRIBUTE);
  private static final Pattern ELEMENT =
      Pattern.compile(
          "<([\\w.:-]++)(?<attributes>(?:%s){1,20})\\s*+>(?<text>[^<]++)</\\1\\s*+>"
              .formatted(ATTRIBUTE));
  private static final Pattern ALTERNATIVES = Pattern.compile("||", Pattern.LITERAL);

  /** A line as the decoder takes it, and its text without the markup. */
  record Parsed(Sentence sentence, String text) {}

  Parsed parse(String line, TextSide sourceSide, Preparation target) {
    Preparation source = sourceSide.preparation();
    if (this == NONE) {
      return new Parsed(Sentence.of(source.prepare(line)), line);
    }
    List<String> tokens = new ArrayList<>();
    List<Sentence.Given> given = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (Matcher element = ELEMENT.matcher(line); element.find(); ) {
      Map<String, String> attributes = attributes(element.group("attributes"));
      String translations = attributes.get("translation");
      List<String> marked = source.prepareInside(element.group("text"));
      if (translations != null && !marked.isEmpty()) {
        String before = line.substring(done, element.start());
        tokens.addAll(tokens.isEmpty() ? source.prepare(before) : source.prepareInside(before));
        String[] alternatives = ALTERNATIVES.split(translations, -1);
        String[] probabilities = ALTERNATIVES.split(attributes.getOrDefault("prob", ""), -1);
        for (int i = 0; i < alternatives.length; i++) {
          given.add(
              new Sentence.Given(
                  tokens.size(),
                  tokens.size() + marked.size(),
                  target.prepareInside(alternatives[i]),
                  i < probabilities.length ? probability(probabilities[i]) : 1,
                  this == EXCLUSIVE));
        }
        tokens.addAll(marked);
        text.append(before).append(element.group("text"));
        done = element.end();
      }
    }
    String rest = line.substring(done);
    tokens.addAll(tokens.isEmpty() ? source.prepare(rest) : source.prepareInside(rest));
    return new Parsed(new Sentence(tokens, given), text.append(rest).toString());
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
