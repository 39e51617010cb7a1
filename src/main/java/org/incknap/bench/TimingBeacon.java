package org.incknap.bench;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Lets the runs on one machine see each other. Each locks a byte of its own in one empty file, and
 * the operating system drops that lock however the run ends. Where the file cannot be used, no
 * other run is seen.
 */
final class TimingBeacon implements AutoCloseable {
  private final long place = ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE / 2);
  private @Nullable FileChannel locks;
  private @Nullable FileLock own;

  TimingBeacon() {
    Path file = Path.of(System.getProperty("java.io.tmpdir"), "incknap-timing.lock");
    try {
      create(file);
      locks = FileChannel.open(file, READ, WRITE, NOFOLLOW_LINKS);

    } catch (IOException unusable) {
      close();
    }
  }

  /** Also makes this run seen from now on. */
  boolean seesAnotherRun() {
    if (locks == null) {
      return false;
    }
    try {
      // It fails while another run looks, and is then tried again the next time.
      own = own != null ? own : locks.tryLock(place, 1, false);
      try (FileLock below = locks.tryLock(0, place, true);
          FileLock above = locks.tryLock(place + 1, Long.MAX_VALUE / 2, true)) {
        return below == null || above == null;
      }
    } catch (OverlappingFileLockException inThisProcess) {
      return true;
    } catch (IOException unusable) {
      return false;
    }
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(locks);
    locks = null;
  }

  private static void create(Path file) throws IOException {
    try {
      // Other users' runs must be able to lock it too.
      Files.createFile(file).toFile().setWritable(true, false);
    } catch (FileAlreadyExistsException byAnEarlierRun) {
      // It is never deleted, as two runs could then lock different files.
    }
  }
}
