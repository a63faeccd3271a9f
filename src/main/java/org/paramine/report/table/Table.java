package org.paramine.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Rows of plain text under a header, which can be set for a terminal, Markdown or LaTeX. */
public record Table(List<String> header, List<List<Cell>> rows) {
  /** A cell's text, and whether it is the best of its column. */
  public record Cell(String text, boolean best) {
    public static Cell of(String text) {
      return new Cell(text, false);
    }
  }

  public String text() {
    List<List<String>> lines = lines(Cell::text);
    int[] widths = widths(lines);
    lines.add(1, IntStream.of(widths).mapToObj("-"::repeat).toList());
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append(join(line, widths, "   ").stripTrailing()).append('\n'));
    return text.toString();
  }

  public String markdown() {
    List<List<String>> lines =
        lines(cell -> cell.best ? "**" + markdown(cell.text) + "**" : markdown(cell.text));
    int[] widths = widths(lines);
    lines.add(1, IntStream.of(widths).mapToObj("-"::repeat).toList());
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append("| ").append(join(line, widths, " | ")).append(" |\n"));
    return text.toString();
  }

  /** A tabular for the booktabs package. */
  public String latex() {
    List<List<String>> lines =
        lines(cell -> cell.best ? "\\textbf{" + latex(cell.text) + "}" : latex(cell.text));
    int[] widths = widths(lines);
    StringBuilder text = new StringBuilder("\\begin{tabular}{");
    text.append("l".repeat(header.size())).append("}\n\\toprule\n");
    for (int i = 0; i < lines.size(); i++) {
      text.append(join(lines.get(i), widths, " & "))
          .append(i == 0 ? " \\\\\n\\midrule\n" : " \\\\\n");
    }
    return text.append("\\bottomrule\n\\end{tabular}\n").toString();
  }

  static String markdown(String text) {
    return text.replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
  }

  private static String latex(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      escaped.append(
          switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            case '[' -> "{[}";
            case '*' -> "$^*$";
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<', '>', '|' -> "$" + c + "$";
            case '±' -> "$\\pm$";
            case '−' -> "$-$";
            default -> String.valueOf(c);
          });
    }
    return escaped.toString();
  }

  private List<List<String>> lines(Function<Cell, String> setting) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(header.stream().map(Cell::of).map(setting).toList());
    rows.forEach(row -> lines.add(row.stream().map(setting).toList()));
    return lines;
  }

  private int[] widths(List<List<String>> lines) {
    return IntStream.range(0, header.size())
        .map(column -> lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0))
        .toArray();
  }

  private static String join(List<String> cells, int[] widths, String separator) {
    List<String> padded = new ArrayList<>();
    for (String cell : cells) {
      padded.add(cell + " ".repeat(widths[padded.size()] - cell.length()));
    }
    return String.join(separator, padded);
  }
}
