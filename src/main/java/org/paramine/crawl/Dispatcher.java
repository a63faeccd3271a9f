package org.paramine.crawl;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paramine.io.Progress;

/**
 * Works through the frontier, on many hosts at once. A host that must wait holds no thread, and
 * with no delay its next request is under way while the last answer is being filed.
 */
final class Dispatcher {
  private static final int THREADS = 32;

  /** Answers wait for one filing thread, so that filing never crowds out the requests. */
  private static final int BYTES_FILED_ASIDE = 1 << 20;

  private static final int BYTES_OF_HEADERS = 1 << 10;

  /** With fewer URLs waiting, a page's links are queued before the next URL is chosen. */
  private static final int AMPLE_BACKLOG = 32;

  /** How soon a host looks again when the last pages of the budget are in others' hands. */
  private static final long BUDGET_POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

  private interface Work {
    void run() throws IOException;
  }

  /** A host, and the URL that it is in the middle of. */
  private static final class Line {
    final String site;
    final Host host;
    @Nullable Target current;
    boolean active;

    Line(String site, Host host) {
      this.site = site;
      this.host = host;
    }
  }

  private final Frontier frontier;
  private final Archivist archivist;
  private final CrawlSettings settings;
  private final Supplier<Host> newHost;
  private final Progress.Task task;
  private final ScheduledThreadPoolExecutor threads = new ScheduledThreadPoolExecutor(THREADS);
  private final Semaphore roomAside = new Semaphore(BYTES_FILED_ASIDE);
  private final ScheduledThreadPoolExecutor filer = new ScheduledThreadPoolExecutor(1);
  private final CompletableFuture<Boolean> end = new CompletableFuture<>();
  private final Map<String, Line> lines = new HashMap<>();
  private final List<String> hostProblems = new ArrayList<>();
  private int unfinishedWork;
  private int requestsNotFiled;

  Dispatcher(
      Frontier frontier,
      Archivist archivist,
      CrawlSettings settings,
      Supplier<Host> newHost,
      Progress.Task task) {
    this.frontier = frontier;
    this.archivist = archivist;
    this.settings = settings;
    this.newHost = newHost;
    this.task = task;
  }

  /** Returns when nothing is left to do or a limit is reached; false if that limit is time. */
  boolean run() throws IOException {
    later(threads, () -> wake(frontier.sites()), 0);
    try {
      return end.get((long) (settings.maxTime() * 1000), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the crawl was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    } finally {
      end.complete(false);
      threads.shutdownNow();
      filer.shutdownNow();
    }
  }

  /** Why some hosts were left before their end. */
  synchronized List<String> hostProblems() {
    return hostProblems.stream().sorted().toList();
  }

  private synchronized void wake(Collection<String> sites) {
    for (String site : sites) {
      Line line = lines.computeIfAbsent(site, name -> new Line(name, newHost.get()));
      if (!line.active) {
        line.active = true;
        later(threads, () -> serve(line), 0);
      }
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // perform passes every failure on.
  private synchronized void later(ScheduledThreadPoolExecutor pool, Work work, long nanos) {
    unfinishedWork++;
    pool.schedule(() -> perform(work), nanos, TimeUnit.NANOSECONDS);
  }

  private void perform(Work work) {
    try {
      work.run();
    } catch (IOException | RuntimeException | Error e) {
      end.completeExceptionally(e);
    }
    synchronized (this) {
      if (--unfinishedWork == 0) {
        end.complete(true);
      }
    }
  }

  private void serve(Line line) throws IOException {
    try {
      for (Target target = next(line); target != null; target = next(line)) {
        long wait = step(line, target);
        if (wait > 0) {
          later(threads, () -> serve(line), wait);
          return;
        }
      }
    } catch (Host.Unavailable e) {
      // The line stays marked as active, so that nothing wakes it again.
      synchronized (this) {
        hostProblems.add(String.valueOf(e.getMessage()));
      }
    }
  }

  private synchronized @Nullable Target next(Line line) throws IOException {
    if (end.isDone() || frontier.isSpent(settings)) {
      return null;
    }
    if (line.current == null) {
      line.current = frontier.take(line.site).orElse(null);
      line.active = line.current != null;
    }
    return line.current;
  }

  /** Makes at most one request towards the target; returns how long to wait before going on. */
  private long step(Line line, Target target) throws IOException, Host.Unavailable {
    Optional<Robots> robots = line.host.robotsFor(target.url());
    long wait = line.host.nanosToWait();
    if (robots.isPresent() && !robots.get().allows(target.url())) {
      line.current = null;
      archivist.giveUp(target, Outcome.DISALLOWED, "robots.txt forbids it; ask the site's owner");
    } else if (archivist.isTrap(target)) {
      line.current = null;
      archivist.giveUp(target, Outcome.TRAP, "leads to pages without end");
    } else if (wait > 0) {
      return wait;
    } else if (robots.isEmpty()) {
      line.host.fetchRobotsFor(target.url());
    } else if (reserveRequest()) {
      request(line, target, robots.get());
    } else {
      return BUDGET_POLL_NANOS;
    }
    return 0;
  }

  private void request(Line line, Target target, Robots robots)
      throws IOException, Host.Unavailable {
    Optional<Response> answer = Optional.empty();
    try {
      answer = line.host.fetch(target);
    } catch (IOException e) {
      line.current = null;
      archivist.giveUp(target, Outcome.FAILED, Fetcher.describe(e) + "; try again later");
    } finally {
      if (answer.isEmpty()) {
        releaseRequest();
      }
    }
    if (answer.isEmpty()) {
      return;
    }
    Response response = answer.get();
    line.current = null;
    int size = BYTES_OF_HEADERS + response.body().length;
    if (frontier.backlog(line.site) >= AMPLE_BACKLOG && roomAside.tryAcquire(size)) {
      later(
          filer,
          () -> {
            file(target, response, robots);
            roomAside.release(size);
          },
          0);
    } else {
      file(target, response, robots);
    }
  }

  private void file(Target target, Response response, Robots robots) throws IOException {
    List<Target> found = archivist.file(target, response, robots);
    releaseRequest();
    task.advance(1);
    wake(found.stream().map(link -> Scope.siteOf(link.url())).distinct().toList());
  }

  private synchronized boolean reserveRequest() {
    boolean withinBudget = frontier.pages() + requestsNotFiled < settings.maxPages();
    requestsNotFiled += withinBudget ? 1 : 0;
    return withinBudget;
  }

  private synchronized void releaseRequest() {
    requestsNotFiled--;
  }
}
