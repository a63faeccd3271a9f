package org.paramine.report.table;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** The forms of a signature other than the one that a metric gives. */
final class Signatures {
  private Signatures() {}

  static Map<String, String> fields(String signature) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (String field : signature.split("\\|", -1)) {
      int colon = field.indexOf(':');
      fields.put(field.substring(0, colon), field.substring(colon + 1));
    }
    return fields;
  }

  /** With sacreBLEU's abbreviations of the keys. */
  static String abbreviated(String signature) {
    StringJoiner shortened = new StringJoiner("|");
    fields(signature).forEach((key, value) -> shortened.add(abbreviated(key, value) + ":" + value));
    return shortened.toString();
  }

  private static String abbreviated(String key, String value) {
    return switch (key) {
      case "nrefs" -> "#";
      case "seed" -> "rs";
      case "case", "eff", "smooth", "space", "version" -> key.substring(0, 1);
      case "tok" -> value.equals("tercom") ? "t" : key;
      case "norm" -> "nr";
      case "punct" -> "pn";
      case "asian" -> "as";
      default -> key;
    };
  }
}
