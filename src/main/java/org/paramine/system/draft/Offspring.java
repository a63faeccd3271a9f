package org.paramine.system.draft;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Ends a process together with those that it started. */
final class Offspring {
  /** A process can start another while it is being ended; more rounds catch those. */
  private static final int ROUNDS = 50;

  private static final int PAUSE_MILLISECONDS = 20;

  private Offspring() {}

  /** {@code log} is the real path of a file that only this process got as its standard error. */
  static void end(Process process, Path log) {
    for (int round = 0; round < ROUNDS; round++) {
      List<ProcessHandle> living = living(process, log);
      if (living.isEmpty()) {
        return;
      }
      living.forEach(ProcessHandle::destroyForcibly);
      LockSupport.parkNanos(Duration.ofMillis(PAUSE_MILLISECONDS).toNanos());
    }
  }

  private static List<ProcessHandle> living(Process process, Path log) {
    Stream<ProcessHandle> family =
        process.isAlive()
            ? Stream.concat(Stream.of(process.toHandle()), process.descendants())
            : Stream.empty();
    return Stream.concat(family, ProcessHandle.allProcesses().filter(each -> inherited(each, log)))
        .toList();
  }

  /** An orphan is nobody's descendant, but on Linux its standard error shows where it came from. */
  private static boolean inherited(ProcessHandle process, Path log) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/" + process.pid() + "/fd/2")).equals(log);
    } catch (IOException | UnsupportedOperationException goneOrNotOurs) {
      return false;
    }
  }
}
