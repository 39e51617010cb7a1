package org.incknap.io.table.source;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.text.TextFile;

/** Finds the tables of an instance folder, whatever the case of their names. */
public final class Folder implements TableSet {
  private static final List<String> ENDINGS = List.of(".csv", ".tsv", ".csv.gz", ".tsv.gz");

  private final Map<String, Path> files = new HashMap<>();
  private final ReadSettings settings;

  public Folder(List<Path> tables, ReadSettings settings) {
    this.settings = settings;
    for (Path file : tables) {
      Path other = files.put(tableOf(file), file);
      if (other != null) {
        throw SourceLocation.of(other)
            .error("both it and " + file + " hold the " + tableOf(file), "remove one");
      }
    }
  }

  /** The table that a file of this name holds, or the empty string. */
  public static String tableOf(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    int dot = Math.max(0, name.indexOf('.'));
    String table = name.substring(0, dot);
    return NAMES.contains(table) && ENDINGS.contains(name.substring(dot)) ? table : "";
  }

  /** The files that are read, or would be if they existed, along with this one. */
  public static List<Path> tablesOf(Path path) {
    if (Files.isDirectory(path)) {
      return tablesIn(path);
    }
    return tableOf(path).equals(ITEMS)
        ? tablesIn(Objects.requireNonNullElse(path.getParent(), Path.of("")))
        : List.of();
  }

  /** In the order of their names. */
  public static List<Path> tablesIn(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    List<Path> tables = new ArrayList<>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(folder)) {
      for (Path file : all) {
        if (!tableOf(file).isEmpty()) {
          tables.add(file);
        }
      }
    } catch (IOException e) {
      throw TextFile.unreadable(SourceLocation.of(folder), e);
    }
    Collections.sort(tables);
    return tables;
  }

  @Override
  public boolean has(String table) {
    return files.containsKey(table);
  }

  @Override
  public SourceLocation place(String table) {
    return SourceLocation.of(Objects.requireNonNull(files.get(table)));
  }

  @Override
  public TextFile open(String table) {
    return new TextFile(Objects.requireNonNull(files.get(table)), settings);
  }
}
