package org.paramine.metric.compare;

import java.util.ArrayList;
import java.util.List;

/**
 * A test set in memory.
 *
 * @param sources empty if they are not known
 * @param references those of each segment
 */
public record TestSet(String name, List<String> sources, List<List<String>> references) {
  public static TestSet of(String name, List<String> sources, List<String> reference) {
    return new TestSet(name, sources, reference.stream().map(List::of).toList());
  }

  /** The lineup of these systems, in which one that was not tuned repeats its only run. */
  public static Lineup lineup(List<SystemOutput> systems) {
    int runs = systems.stream().mapToInt(system -> system.runs().size()).max().orElseThrow();
    return new Lineup(systems.stream().map(SystemOutput::name).toList(), runs);
  }

  public List<Segment> segments(List<SystemOutput> systems) {
    int runs = lineup(systems).runs();
    List<List<String>> outputs = new ArrayList<>();
    for (SystemOutput system : systems) {
      for (int run = 0; run < runs; run++) {
        List<String> output = system.runs().get(system.runs().size() == 1 ? 0 : run);
        if (output.size() != references.size()) {
          throw new IllegalArgumentException(
              system.name() + " has " + output.size() + " of " + references.size() + " segments");
        }
        outputs.add(output);
      }
    }
    List<Segment> segments = new ArrayList<>();
    for (List<String> segmentReferences : references) {
      int line = segments.size();
      segments.add(
          new Segment(
              sources.isEmpty() ? "" : sources.get(line),
              segmentReferences,
              outputs.stream().map(output -> output.get(line)).toList()));
    }
    return segments;
  }
}
