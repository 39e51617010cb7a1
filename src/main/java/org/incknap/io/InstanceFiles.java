package org.incknap.io;

import java.io.IOException;
import java.nio.file.CopyOption;
import java.nio.file.Path;
import java.util.List;
import org.incknap.model.Instance;

/** Reads and writes instances. */
public final class InstanceFiles {
  private InstanceFiles() {}

  /** Reads a folder or a file. */
  public static Instance read(Path path, ReadOptions options) {
    throw new InputException(path + ": no reader is registered");
  }

  /** The names of the instances in a multi-instance file. */
  public static List<String> instanceNames(Path path) {
    throw new InputException(path + ": no reader is registered");
  }

  /** Writes an instance folder. */
  public static void write(Instance instance, Path folder, CopyOption... options)
      throws IOException {
    FolderWriter.write(instance, List.of(), folder, options);
  }
}
