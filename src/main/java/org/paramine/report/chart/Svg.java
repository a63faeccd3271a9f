package org.paramine.report.chart;

import org.apache.commons.text.StringEscapeUtils;
import org.paramine.metric.Decimals;

/** Builds an SVG picture. All text is escaped here, so the result is safe to put into a page. */
final class Svg {
  private final StringBuilder markup = new StringBuilder();

  Svg(double width, double height, String description) {
    markup.append(
        "<svg viewBox=\"0 0 %s %s\" role=\"img\" aria-label=\"%s\">"
            .formatted(number(width), number(height), escape(description)));
  }

  void line(double x1, double y1, double x2, double y2, String style) {
    markup.append(
        "<path class=\"%s\" d=\"M%s %sL%s %s\"/>"
            .formatted(style, number(x1), number(y1), number(x2), number(y2)));
  }

  void dot(double x, double y, String style, String tooltip) {
    markup.append(
        "<circle class=\"dot %s\" cx=\"%s\" cy=\"%s\" r=\"3.5\"><title>%s</title></circle>"
            .formatted(style, number(x), number(y), escape(tooltip)));
  }

  void bar(double x, double y, double width, double height) {
    markup.append(
        "<rect class=\"bar\" x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"/>"
            .formatted(number(x), number(y), number(width), number(height)));
  }

  /** Text centred on y; the style {@code start} or {@code end} aligns it other than centred. */
  void text(double x, double y, String text, String style) {
    markup.append(
        "<text class=\"%s\" x=\"%s\" y=\"%s\">%s</text>"
            .formatted(style, number(x), number(y), escape(text)));
  }

  String finish() {
    return markup + "</svg>";
  }

  private static String number(double value) {
    return Decimals.fixed(value, 1);
  }

  private static String escape(String text) {
    return StringEscapeUtils.escapeXml10(text);
  }
}
