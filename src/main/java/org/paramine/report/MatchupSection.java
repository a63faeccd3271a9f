package org.paramine.report;

import java.util.ArrayList;
import java.util.List;
import org.paramine.metric.Metric;
import org.paramine.metric.compare.Matchup;
import org.paramine.report.ScoreSection.Change;
import org.paramine.report.table.ScoreTable;

/** Every system against every earlier one under the first metric, as a triangular table. */
record MatchupSection(String metric, int tests, List<String> opponents, List<Row> rows) {
  record Row(String name, List<Change> changes) {}

  static MatchupSection of(ScoreTable table, List<Matchup> matchups) {
    Metric metric = table.comparison().metrics().get(0);
    List<String> names = table.names();
    List<Row> rows = new ArrayList<>();
    for (String name : names.subList(1, names.size())) {
      int system = rows.size() + 1;
      rows.add(
          new Row(
              name,
              matchups.stream()
                  .filter(matchup -> matchup.system() == system)
                  .map(matchup -> Change.of(matchup.difference(), metric, table.figures()))
                  .toList()));
    }
    return new MatchupSection(
        metric.name(), matchups.size(), names.subList(0, names.size() - 1), rows);
  }
}
