package org.paramine.report.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.JsonStringEncoder;

/**
 * Maps, lists, strings and numbers in the layout of Python's JSON, which scripts written for
 * sacreBLEU grep. An object mapper would also take longer to start than BLEU takes to compute.
 */
record JsonText(String indent) {
  String of(@Nullable Object value) {
    return format(value, "\n");
  }

  private String format(@Nullable Object value, String newline) {
    String inner = newline + indent;
    if (value instanceof Map<?, ?> map) {
      var members = new StringJoiner("," + inner, "{" + inner, newline + "}");
      map.forEach((key, member) -> members.add(format(key, inner) + ": " + format(member, inner)));
      return members.toString();
    }
    if (value instanceof List<?> list) {
      var items = new StringJoiner("," + inner, "[" + inner, newline + "]");
      list.forEach(item -> items.add(format(item, inner)));
      return items.toString();
    }
    if (value instanceof String text) {
      var quoted = new StringBuilder("\"");
      JsonStringEncoder.getInstance().quoteAsString(text, quoted);
      return quoted.append('"').toString();
    }
    return value instanceof BigDecimal number ? number.toPlainString() : String.valueOf(value);
  }
}
