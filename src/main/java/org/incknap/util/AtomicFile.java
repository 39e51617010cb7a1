package org.incknap.util;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** A UTF-8 file that is written beside its target and then takes its place in one step. */
public final class AtomicFile implements AutoCloseable {
  /** Produces the text of a file. */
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
    try {
      deliver(target, content);
    } catch (FileSystemException named) {
      throw named;
    } catch (IOException unnamed) {
      throw new IOException(target + ": " + Text.reason(unnamed), unnamed);
    }
  }

  private static void deliver(Path target, Content content) throws IOException {
    if (isStream(target)) {
      try (Writer out = Files.newBufferedWriter(target, StandardOpenOption.APPEND)) {
        content.writeTo(out);
      }
      return;
    }
    try (AtomicFile file = stage(target, content)) {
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

  private void fill(Content content) throws IOException {
    // A stream, not a channel, so that an interrupted thread can still save its result.
    try (FileOutputStream bytes = new FileOutputStream(draft.toFile());
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16)) {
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
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Discards content that was not committed. */
  @Override
  public void close() throws IOException {
    Files.deleteIfExists(draft);
  }
}
