package org.paramine.metric.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.paramine.io.InputException;

/** The systems' names, the baseline first, and how many tuning runs each has. */
public record Lineup(List<String> systems, int runs) {
  /** Takes each so many consecutive outputs as the runs of a system, named by what they share. */
  public static Lineup ofOutputs(List<String> outputs, int runs) {
    if (outputs.size() % runs != 0) {
      throw new InputException(
          "%d outputs are not %d runs of each system; give every system as many runs"
              .formatted(outputs.size(), runs));
    }
    List<String> systems = new ArrayList<>();
    for (int first = 0; first < outputs.size(); first += runs) {
      String shared =
          runs == 1 ? outputs.get(first) : sharedName(outputs.subList(first, first + runs));
      String name = shared;
      for (int copy = 2; systems.contains(name); copy++) {
        name = shared + " (" + copy + ")";
      }
      systems.add(name);
    }
    return new Lineup(systems, runs);
  }

  public int outputs() {
    return systems.size() * runs;
  }

  /** Where a run stands among a segment's outputs. */
  public int output(int system, int run) {
    return system * runs + run;
  }

  /** The output that stands for each system where only one can be shown. */
  public List<Integer> firstRuns() {
    return IntStream.range(0, systems.size()).mapToObj(system -> output(system, 0)).toList();
  }

  /** "base" for base.run1.txt and base.run2.txt. */
  private static String sharedName(List<String> runs) {
    String prefix = StringUtils.getCommonPrefix(runs.toArray(String[]::new));
    String name = prefix.replaceFirst("[._ -][^._ /-]*$", "");
    return name.isEmpty() || name.endsWith("/") ? runs.get(0) : name;
  }
}
