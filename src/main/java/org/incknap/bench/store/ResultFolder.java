package org.incknap.bench.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.FileLockInterruptionException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A results folder, open for writing. Its locks are the operating system's, on bytes of one file,
 * so they end with the process however that ends.
 */
public final class ResultFolder implements Closeable {
  private static final String LOCK = ".lock";
  // Closing any channel on a file drops all of the process's locks on it, so it gets only one.
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final ResultFiles layout;
  private final FileChannel locks;
  private boolean locked;

  private ResultFolder(Path path, FileChannel locks) {
    this.path = path;
    this.layout = new ResultFiles(path);
    this.locks = locks;
  }

  /**
   * Starts a folder, or reopens it.
   *
   * @throws IllegalArgumentException if it holds other files
   */
  public static ResultFolder open(Path path, RunManifest run, String suiteText) throws IOException {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new IllegalArgumentException(path + " is a file; results need a folder");
    }
    Path real = Files.createDirectories(path).toRealPath();
    refuseForeignFiles(real);
    if (!OPEN.add(real)) {
      throw inUse(real);
    }
    FileChannel locks = null;
    boolean opened = false;
    try {
      locks = FileChannel.open(real.resolve(LOCK), CREATE, READ, WRITE);
      ResultFolder folder = new ResultFolder(real, locks);
      folder.exclusively(() -> folder.startIfNew(run, suiteText));
      opened = true;
      return folder;
    } finally {
      if (!opened) {
        OPEN.remove(real);
        if (locks != null) {
          locks.close();
        }
      }
    }
  }

  /**
   * Takes a shard's cells for this process until the folder is closed. Only the other shards of the
   * same count can run beside it, since any other run might share cells with it.
   */
  public void claim(Shard shard) throws IOException {
    long block = (long) shard.count() * Shard.MOST;
    long end = block + Shard.MOST;
    if (locks.tryLock(block + shard.index() - 1, 1, false) == null
        || locks.tryLock(1, block - 1, true) == null
        || locks.tryLock(end, Long.MAX_VALUE - end, true) == null) {
      throw inUse(path);
    }
  }

  /** Refuses the folder if another process has claimed any of its cells. */
  public void requireIdle() throws IOException {
    try (FileLock all = locks.tryLock(1, Long.MAX_VALUE - 1, true)) {
      if (all == null) {
        throw inUse(path);
      }
    }
  }

  /** Where it is. */
  public Path path() {
    return path;
  }

  /** What is stored so far, by all shards. */
  public Results read() throws IOException {
    return layout.read();
  }

  /** Stores a row durably, in place of any earlier one for its cell. */
  public void add(Row row, Environment environment) throws IOException {
    layout.add(row, environment);
  }

  /** Stores a file that goes with the rows. */
  public void attach(String name, String text) throws IOException {
    layout.write(name, text);
  }

  /** Stores a plan that a row is about to name. */
  public void attach(StoredPlan plan) throws IOException {
    plan.writeInto(path);
  }

  /** Brings the CSV files up to date with the rows added, and returns what they hold. */
  public Results fold() throws IOException {
    return exclusively(layout::fold);
  }

  @Override
  public void close() throws IOException {
    locks.close();
    OPEN.remove(path);
  }

  private boolean startIfNew(RunManifest run, String suiteText) throws IOException {
    boolean isNew = !layout.holdsRun();
    if (isNew) {
      layout.start(run, suiteText);
    }
    return isNew;
  }

  private FileLock lock() throws IOException {
    try {
      return locks.lock(0, 1, false);
    } catch (FileLockInterruptionException | ClosedChannelException stopped) {
      throw stopped;
    } catch (IOException | UnsupportedOperationException e) {
      throw new IllegalArgumentException(
          path
              + " is on a file system that gives no locks ("
              + e.getMessage()
              + "), and without them two runs could damage its rows; choose an --out on a local disk, one for each shard",
          e);
    }
  }

  /** Meanwhile no other process starts, revises, folds or submits this folder. */
  public <T, E extends Exception> T exclusively(Action<T, E> action) throws IOException, E {
    if (locked) {
      return action.run();
    }
    FileLock lock = lock();
    locked = true;
    try (lock) {
      return action.run();
    } finally {
      locked = false;
    }
  }

  private static void refuseForeignFiles(Path path) throws IOException {
    // Listed first: a shard that starts meanwhile makes the lock file before any other.
    boolean occupied;
    try (Stream<Path> files = Files.list(path)) {
      occupied =
          files.anyMatch(file -> ResultFiles.WRITTEN.contains(file.getFileName().toString()));
    }
    if (occupied && !Files.exists(path.resolve(LOCK)) && !new ResultFiles(path).holdsRun()) {
      throw new IllegalArgumentException(
          path + " has files that a run would overwrite; choose another --out");
    }
  }

  private static IllegalArgumentException inUse(Path path) {
    return new IllegalArgumentException(
        "another run is writing to " + path + "; wait for it, or choose another --out");
  }

  /** Work on the folder. */
  public interface Action<T, E extends Exception> {
    /** Does it. */
    T run() throws IOException, E;
  }
}
