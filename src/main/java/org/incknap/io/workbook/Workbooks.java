package org.incknap.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.text.TextFile;
import org.incknap.io.write.OutputTable;

/** What can be said of workbooks without the library that writes them, which may be absent. */
public final class Workbooks {
  private static final byte[] ZIP_START = {'P', 'K', 3, 4};

  private Workbooks() {}

  /** Whether the file starts as a workbook does, whatever its name. */
  public static boolean isWorkbook(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = TextFile.open(path)) {
      return Arrays.equals(in.readNBytes(ZIP_START.length), ZIP_START);
    } catch (IOException e) {
      throw TextFile.unreadable(SourceLocation.of(path), e);
    }
  }

  /** Whether what is written under this name is to be a workbook. */
  public static boolean isNamedAsOne(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx") && !Files.isDirectory(path);
  }

  public static WorkbookFile open(Path path, ReadSettings settings) {
    return new WorkbookFile(path, settings);
  }

  /** Writes each table as the sheet of its name. */
  public static void write(Path path, Map<String, OutputTable> tables) throws IOException {
    try {
      Class.forName("org.dhatim.fastexcel.Workbook", false, Workbooks.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      throw SourceLocation.of(path)
          .error(
              "writing a workbook needs the optional library org.dhatim:fastexcel",
              "add it to your dependencies, or use CSV");
    }
    WorkbookWriter.write(path, tables);
  }
}
