package org.incknap.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.incknap.util.Text;

/** Refuses an output that is part of the input, or would become part of it. */
final class OverwriteGuard {
  private OverwriteGuard() {}

  static void check(Path output, Path path, ReadOptions options) {
    List<Path> inputs = new ArrayList<>(Folder.tablesOf(path));
    inputs.add(path);
    if (options.settings.periodsFile != null) {
      inputs.add(options.settings.periodsFile);
    }
    boolean readsFolder = Files.isDirectory(path) || Folder.tableOf(path).equals(Folder.ITEMS);
    boolean joinsInput =
        readsFolder
            && !Folder.tableOf(output).isEmpty()
            && isSameFile(folderOf(output), Files.isDirectory(path) ? path : folderOf(path));
    if (joinsInput || inputs.stream().anyMatch(input -> isSameFile(input, output))) {
      throw Place.of(output)
          .error("it is part of the input, which is never overwritten", "choose another name");
    }
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
  }

  private static boolean isSameFile(Path a, Path b) {
    try {
      return (Files.exists(a) && Files.exists(b))
          ? Files.isSameFile(a, b)
          : a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    } catch (IOException e) {
      throw new InputException("cannot read " + Text.reason(e));
    }
  }
}
