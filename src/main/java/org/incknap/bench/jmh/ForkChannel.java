package org.incknap.bench.jmh;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.FileUtils;
import org.incknap.bench.external.ProcessFamily;
import org.incknap.bench.suite.CellJob;

/**
 * A private folder through which a fork gets its cells and returns outcomes, since JMH carries only
 * strings in and numbers out. Java serialisation loads far fewer classes into a fork than JSON.
 */
public record ForkChannel(Path folder) {
  private static final String PROPERTY = "incknap.channel";

  /**
   * One iteration as the fork saw it.
   *
   * @param cpuShare its processor time over its wall-clock time
   */
  public record Reply(Outcome outcome, double cpuShare) implements Serializable {}

  /** Makes a new folder. */
  public static ForkChannel create() throws IOException {
    ForkChannel channel = new ForkChannel(Files.createTempDirectory("incknap-fork"));
    Files.createDirectory(channel.temporaryFolder());
    return channel;
  }

  /**
   * The JVM options that tell a fork about this channel. Its temporary files go here too, since a
   * JVM that is killed or halts deletes none, and OR-Tools unpacks 69 MB of them.
   */
  public List<String> jvmOptions() {
    return List.of("-D" + PROPERTY + "=" + folder, "-Djava.io.tmpdir=" + temporaryFolder());
  }

  /** Ends the programs that the fork started, and deletes all that it left. */
  public void discard() {
    ProcessFamily.stopAllOf(temporaryFolder());
    FileUtils.deleteQuietly(folder.toFile());
  }

  /** Leaves the fork's cells, in the order in which it is to measure them. */
  public void send(List<CellJob> jobs) throws IOException {
    write("jobs", jobs.toArray(CellJob[]::new));
  }

  /** What the fork saw of the iteration that has just ended. */
  public Reply reply(int iteration) throws IOException {
    return read("outcome-" + iteration, Reply.class);
  }

  /** Lets the fork go on: this process has stored the iteration, and needs no processor for now. */
  public void acknowledge(int iteration) throws IOException {
    Files.delete(folder.resolve("outcome-" + iteration));
  }

  /** Whether a process is the fork that was given this channel. */
  public boolean belongsTo(ProcessHandle process) {
    return Files.exists(folder.resolve("pid-" + process.pid()));
  }

  /** Whether the fork ended on purpose between two cells, leaving the rest to a fresh one. */
  public boolean isRetired() {
    return Files.exists(folder.resolve("retired"));
  }

  /** The channel of this fork, which from now on ends when the process that started it does. */
  static ForkChannel ofThisFork() throws IOException {
    String folder = System.getProperty(PROPERTY);
    if (folder == null) {
      throw new IllegalStateException("this benchmark takes its cells from the bench command");
    }
    ForkChannel channel = new ForkChannel(Path.of(folder));
    Files.createFile(channel.folder.resolve("pid-" + ProcessHandle.current().pid()));
    Thread watcher = new Thread(channel::haltWhenOrphaned, "orphan-watch");
    watcher.setDaemon(true);
    watcher.start();
    return channel;
  }

  List<CellJob> jobs() throws IOException {
    return List.of(read("jobs", CellJob[].class));
  }

  void answer(int iteration, Reply reply) throws IOException {
    write("outcome-" + iteration, reply);
  }

  void awaitAcknowledgement(int iteration) throws InterruptedException {
    while (Files.exists(folder.resolve("outcome-" + iteration))) {
      Thread.sleep(2);
    }
  }

  /** A place for the current cell's instance, emptied of the last one's. */
  Path instanceFolder() {
    Path place = temporaryFolder().resolve("instance");
    FileUtils.deleteQuietly(place.toFile());
    return place;
  }

  private Path temporaryFolder() {
    return folder.resolve("tmp");
  }

  void retireFork() throws IOException {
    Files.createFile(folder.resolve("retired"));
    Runtime.getRuntime().halt(1);
  }

  /** After kill -9 of the run, a fork left behind would disturb the timings of the resumed one. */
  private void haltWhenOrphaned() {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    try {
      while (parent.equals(ProcessHandle.current().parent())) {
        Thread.sleep(500);
      }
      ProcessHandle.current().children().forEach(ProcessHandle::destroy);
      discard();
      Runtime.getRuntime().halt(1);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void write(String name, Object content) throws IOException {
    try (var out = new ObjectOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      out.writeObject(content);
    }
  }

  private <T> T read(String name, Class<T> type) throws IOException {
    try (var in = new ObjectInputStream(Files.newInputStream(folder.resolve(name)))) {
      return type.cast(in.readObject());
    } catch (ClassNotFoundException e) {
      throw new IOException("the fork and its parent are different builds", e);
    }
  }
}
