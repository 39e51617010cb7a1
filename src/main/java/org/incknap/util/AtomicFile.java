package org.incknap.util;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/** A file that is written beside its target and then takes its place in one step. */
public final class AtomicFile implements AutoCloseable {
  /** How long to wait before each further try at a move; under two seconds in all. */
  private static final int[] PAUSES_MILLIS = {20, 50, 100, 200, 400, 800};

  /** Produces the bytes of a file. */
  @FunctionalInterface
  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  /** A change to the file system that may fail for a moment. */
  @FunctionalInterface
  interface Move {
    void run() throws IOException;
  }

  /** Produces the text of a file, which is written as UTF-8. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final Path target;
  private final Path draft;

  private AtomicFile(Path target, Path draft) {
    this.target = target;
    this.draft = draft;
  }

  /** Writes the text; see {@link #write(Path, Content)}. */
  public static void write(Path target, String text) throws IOException {
    write(target, out -> out.write(text));
  }

  /** Writes the whole file or, on failure, leaves the old one. Creates missing folders. */
  public static void write(Path target, Content content) throws IOException {
    writeBytes(target, encoded(content));
  }

  private static Bytes encoded(Content content) {
    return bytes -> {
      Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16);
      content.writeTo(out);
      out.flush();
    };
  }

  /** As {@link #write(Path, Content)}, for a file that is no text. */
  public static void writeBytes(Path target, Bytes content) throws IOException {
    try {
      deliver(target, content);
    } catch (FileSystemException named) {
      throw named;
    } catch (IOException unnamed) {
      throw new IOException(target + ": " + Text.reason(unnamed), unnamed);
    }
  }

  private static void deliver(Path target, Bytes content) throws IOException {
    if (isStream(target)) {
      try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
        content.writeTo(out);
      }
      return;
    }
    try (AtomicFile file = stageBytes(target, content)) {
      file.commit();
    }
  }

  /** A pipe, a device, or wherever standard output leads, is written to and not replaced. */
  private static boolean isStream(Path target) {
    return Files.exists(target)
        && (target.equals(Path.of("/dev/stdout"))
            || target.startsWith("/dev/fd")
            || !(Files.isRegularFile(target) || Files.isDirectory(target)));
  }

  /** Writes the content, but leaves the target alone until {@link #commit}. */
  public static AtomicFile stage(Path target, Content content) throws IOException {
    return stageBytes(target, encoded(content));
  }

  private static AtomicFile stageBytes(Path target, Bytes content) throws IOException {
    if (Files.isDirectory(target)) {
      throw new FileSystemException(target.toString(), null, "it is a folder");
    }
    Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
    Path folder = real.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // Not createTempFile, which would make the result private to its owner.
    String name = ".incknap-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
    AtomicFile file = new AtomicFile(real, Files.createFile(real.resolveSibling(name)));
    boolean filled = false;
    try {
      file.fill(content);
      filled = true;
      return file;
    } finally {
      if (!filled) {
        file.close();
      }
    }
  }

  private void fill(Bytes content) throws IOException {
    // A stream, not a channel, so that an interrupted thread can still save its result.
    try (FileOutputStream bytes = new FileOutputStream(draft.toFile());
        OutputStream out = new BufferedOutputStream(bytes)) {
      content.writeTo(out);
      out.flush();
      bytes.getFD().sync();
    }
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
  }

  /** Whether {@link #commit} would replace a file with other content. */
  public boolean changesExistingFile() throws IOException {
    return Files.exists(target) && Files.mismatch(draft, target) >= 0;
  }

  /** Puts the new content in place. */
  public void commit() throws IOException {
    retry(target, () -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE));
  }

  /** Windows refuses to replace a file while Excel, a scanner or a backup has it open. */
  static void retry(Path target, Move move) throws IOException {
    for (int tries = 0; ; tries++) {
      try {
        move.run();
        return;
      } catch (FileSystemException e) {
        // A sharing violation has no class of its own.
        if (!(e instanceof AccessDeniedException) && e.getClass() != FileSystemException.class) {
          throw e;
        } else if (tries == PAUSES_MILLIS.length) {
          String reason = Objects.requireNonNullElse(e.getReason(), "access is denied").strip();
          throw (IOException)
              new FileSystemException(
                      target.toString(),
                      null,
                      "it cannot be replaced ("
                          + reason
                          + "); if it is open in Excel or another program, close it there, or choose another name")
                  .initCause(e);
        }
        // Not sleep, which would clear the interrupt of a thread that is saving its result.
        LockSupport.parkNanos(PAUSES_MILLIS[tries] * 1_000_000L);
      }
    }
  }

  /** Discards content that was not committed. */
  @Override
  public void close() throws IOException {
    Files.deleteIfExists(draft);
  }
}
