package org.incknap.io.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.format.MineLibFormat;
import org.incknap.io.table.source.Folder;
import org.incknap.io.table.source.TableSet;
import org.incknap.io.text.TextFile;

/** Refuses an output that is part of the input, or would become part of it. */
public final class OverwriteGuard {
  private OverwriteGuard() {}

  public static void check(Path output, Path path, ReadSettings settings) {
    List<Path> inputs = new ArrayList<>(Folder.tablesOf(path));
    inputs.add(path);
    MineLibFormat.precedencesOf(path).ifPresent(inputs::add);
    Path periods = settings.periodsFile();
    if (periods != null) {
      inputs.add(periods);
    }
    boolean readsFolder = Files.isDirectory(path) || Folder.tableOf(path).equals(TableSet.ITEMS);
    boolean joinsInput =
        readsFolder
            && !Folder.tableOf(output).isEmpty()
            && isSameFile(folderOf(output), Files.isDirectory(path) ? path : folderOf(path));
    if (joinsInput || inputs.stream().anyMatch(input -> isSameFile(input, output))) {
      throw SourceLocation.of(output)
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
      throw TextFile.unreadable(SourceLocation.of(a), e);
    }
  }
}
