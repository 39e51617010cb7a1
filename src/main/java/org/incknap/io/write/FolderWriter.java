package org.incknap.io.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.table.source.Folder;
import org.incknap.util.AtomicFile;

/** Writes an instance folder: UTF-8, LF, commas and plain decimals, whatever the JDK or locale. */
public final class FolderWriter {
  private FolderWriter() {}

  /** Tables of another instance, which would change this one, go only if {@code replace}. */
  public static void write(Path folder, Map<String, OutputTable> tables, boolean replace)
      throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw SourceLocation.of(folder).error("it is a file, not a folder", "choose another name");
    }
    List<Path> stale = new ArrayList<>(Folder.tablesIn(folder));
    List<AtomicFile> staged = new ArrayList<>();
    try {
      for (Map.Entry<String, OutputTable> table : tables.entrySet()) {
        Path target = folder.resolve(table.getKey() + ".csv");
        AtomicFile file = AtomicFile.stage(target, table.getValue());
        // The items go in last, so that a new folder is no instance until it is complete.
        staged.add(0, file);
        stale.remove(target);
        if (!replace && file.changesExistingFile()) {
          throw occupied(target);
        }
      }
      for (Path file : stale) {
        if (!replace) {
          throw occupied(file);
        }
        Files.delete(file);
      }
      for (AtomicFile file : staged) {
        file.commit();
      }
    } finally {
      for (AtomicFile file : staged) {
        file.close();
      }
    }
  }

  private static BadInput occupied(Path file) {
    return SourceLocation.of(file)
        .error(
            "it belongs to another instance", "choose another folder, or replace it with --force");
  }
}
