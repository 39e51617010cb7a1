package org.incknap.bench.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A program and every process that it starts. Java knows a process's descendants only while the
 * chain of parents lives, so they are noted as the program runs. Those that are orphaned sooner are
 * known, on Linux, by a variable that they inherit.
 */
public final class ProcessFamily {
  private static final String VARIABLE = "INCKNAP_FAMILY";
  private static final Path PROCESSES = Path.of("/proc");
  // Each look reads the system's whole table of processes.
  private static final long NANOS_BETWEEN_LOOKS = TimeUnit.MILLISECONDS.toNanos(250);
  // A member may start another between being found and being stopped.
  private static final int MOST_SWEEPS = 50;

  private final Process head;
  private final Path scratch;
  private final Set<ProcessHandle> children = new LinkedHashSet<>();
  private long lastLook = System.nanoTime();
  private boolean stopped;

  private ProcessFamily(Process head, Path scratch) {
    this.head = head;
    this.scratch = scratch;
  }

  /** Starts a program. Its family is marked with the folder, which no other family may share. */
  static ProcessFamily start(ProcessBuilder command, Path scratch) throws IOException {
    command.environment().put(VARIABLE, mark(scratch));
    return new ProcessFamily(command.start(), scratch);
  }

  /**
   * Stops the programs that were started by a JVM with this temporary folder, and what they left.
   * For that JVM itself, or for its parent after it has died.
   */
  public static void stopAllOf(Path temporaryFolder) {
    sweep(temporaryFolder, new HashSet<>());
  }

  Process head() {
    return head;
  }

  /** Notes the program's descendants, now and then. */
  void trackChildren() {
    if (System.nanoTime() - lastLook >= NANOS_BETWEEN_LOOKS) {
      children.removeIf(child -> !child.isAlive());
      head.descendants().forEach(children::add);
      lastLook = System.nanoTime();
    }
  }

  /** Sends SIGTERM to every member, as a job scheduler does. Windows has no such signal. */
  void askToEnd() {
    if (!head.toHandle().supportsNormalTermination()) {
      return;
    }
    head.descendants().forEach(children::add);
    // The head first: a shell whose child ended would go on to its next command.
    head.toHandle().destroy();
    children.forEach(ProcessHandle::destroy);
  }

  /** Stops every member, once, and returns how many besides the head were running. */
  int stop() {
    if (stopped) {
      return 0;
    }
    stopped = true;
    // Through its handle, since Process.destroy would also discard what it has printed.
    Stream<ProcessHandle> known = Stream.concat(Stream.of(head.toHandle()), children.stream());
    Set<ProcessHandle> members = new HashSet<>();
    stopWithDescendants(known, members);
    sweep(scratch, members);
    members.remove(head.toHandle());
    try {
      // Only then is its processor time counted as this JVM's children's.
      head.waitFor(1, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return members.size();
  }

  private static void sweep(Path folder, Set<ProcessHandle> members) {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      if (!stopWithDescendants(markedOrphans(folder), members)) {
        return;
      }
    }
  }

  /** Adds those that it stops to {@code members}, and says whether any was new. */
  private static boolean stopWithDescendants(
      Stream<ProcessHandle> roots, Set<ProcessHandle> members) {
    List<ProcessHandle> found =
        roots
            .filter(ProcessHandle::isAlive)
            .flatMap(root -> Stream.concat(Stream.of(root), root.descendants()))
            .toList();
    // A process that has ended, but was not yet waited for, is "alive" and has no command.
    List<ProcessHandle> running =
        found.stream().filter(process -> process.info().command().isPresent()).toList();
    found.forEach(ProcessHandle::destroyForcibly);
    return members.addAll(running);
  }

  /**
   * An orphan is adopted by the first process or by another ancestor of ours, and is younger than
   * this JVM. No other process is looked into.
   */
  private static Stream<ProcessHandle> markedOrphans(Path folder) {
    if (!Files.isDirectory(PROCESSES)) {
      return Stream.empty();
    }
    Set<Long> adopters = new HashSet<>(Set.of(1L));
    Stream.iterate(ProcessHandle.current(), Objects::nonNull, each -> each.parent().orElse(null))
        .forEach(ancestor -> adopters.add(ancestor.pid()));
    Instant born = started(ProcessHandle.current());
    String entry = '\0' + VARIABLE + "=" + mark(folder);
    return ProcessHandle.allProcesses()
        .filter(process -> process.parent().filter(up -> adopters.contains(up.pid())).isPresent())
        .filter(process -> !started(process).isBefore(born) && carries(process, entry));
  }

  private static Instant started(ProcessHandle process) {
    return process.info().startInstant().orElse(Instant.MIN);
  }

  private static boolean carries(ProcessHandle process, String entry) {
    try {
      Path environment = PROCESSES.resolve(process.pid() + "/environ");
      return ('\0' + Files.readString(environment, ISO_8859_1)).contains(entry);
    } catch (IOException endedOrNotOurs) {
      return false;
    }
  }

  /** In ASCII, and such that the mark of a folder begins the marks of those inside it. */
  private static String mark(Path folder) {
    StringBuilder mark = new StringBuilder("/");
    for (Path name : folder.toAbsolutePath().normalize()) {
      mark.append(URLEncoder.encode(name.toString(), UTF_8)).append('/');
    }
    return mark.toString();
  }
}
