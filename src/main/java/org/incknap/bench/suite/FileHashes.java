package org.incknap.bench.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.incknap.bench.store.Digest;

/** The content of files as it was when each was first asked about. */
public final class FileHashes {
  private static final int BLOCK = 1 << 16;

  private record Seen(String hash, long size, FileTime modified) {}

  private final Map<Path, Seen> seen = new HashMap<>();

  /** A hash of the files' content, wherever they lie. */
  public String of(List<Path> files) throws IOException {
    Digest all = new Digest();
    for (Path file : files) {
      Seen state = seen.get(file);
      if (state == null) {
        state = look(file);
        seen.put(file, state);
      }
      all.add(state.hash.getBytes(UTF_8));
    }
    return all.finish();
  }

  /** Whether the file has other content by now, or is gone. */
  public boolean hasChanged(Path file) {
    Seen before = seen.get(file);
    try {
      if (before == null
          || (Files.size(file) == before.size
              && Files.getLastModifiedTime(file).equals(before.modified))) {
        return false;
      }
      Seen now = look(file);
      if (now.hash.equals(before.hash)) {
        seen.put(file, now);
      }
      return !now.hash.equals(before.hash);
    } catch (IOException gone) {
      return true;
    }
  }

  private static Seen look(Path file) throws IOException {
    long size = Files.size(file);
    FileTime modified = Files.getLastModifiedTime(file);
    Digest digest = new Digest();
    try (InputStream in = Files.newInputStream(file)) {
      for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
        digest.add(block);
      }
    }
    return new Seen(digest.finish(), size, modified);
  }
}
