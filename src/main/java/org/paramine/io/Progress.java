package org.paramine.io;

/** Where a stage says what it is doing. Implementations are thread-safe. */
public interface Progress {
  /** Says nothing. */
  Progress SILENT =
      new Progress() {
        @Override
        public void note(String message) {}

        @Override
        public void warn(String message) {}

        @Override
        public Task start(String label, long total) {
          return steps -> {};
        }
      };

  /** The total of a task whose size is not known beforehand. */
  long UNKNOWN_TOTAL = -1;

  void note(String message);

  void warn(String message);

  /** Begins a task of {@code total} steps, or of {@link #UNKNOWN_TOTAL}. */
  Task start(String label, long total);

  /** A piece of work under way. */
  interface Task extends AutoCloseable {
    void advance(long steps);

    @Override
    default void close() {}
  }
}
