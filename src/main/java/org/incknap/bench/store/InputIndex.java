package org.incknap.bench.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a results folder holds of the files that its suite names. Paths count from that folder.
 *
 * @param suite the suite's name
 * @param home the copy of the suite's own folder
 * @param data the copy of the folder in which instance files are found
 * @param original if the suite has absolute paths, the folder of which {@link #COPIES} is a copy
 * @param files every file that was copied
 * @param plugIns the copies of the plug-ins
 * @param needsData whether an instance file was left out
 */
public record InputIndex(
    String suite,
    String home,
    String data,
    String original,
    List<String> files,
    List<String> plugIns,
    boolean needsData) {
  /** The folder of the copies. */
  public static final String COPIES = "inputs";

  /** The folder of the plug-ins. */
  public static final String PLUG_INS = "plugins";

  static final String FILE = "inputs.json";

  /** Refuses a path that leads out of the copies, as those are replaced and deleted. */
  public InputIndex {
    for (String file : files) {
      Path path = Path.of(file).normalize();
      if (!path.startsWith(COPIES) && !path.startsWith(PLUG_INS)) {
        throw new IllegalArgumentException(file + " lies outside " + COPIES);
      }
    }
  }

  /** The index of a folder that {@code bench} wrote; releases 1.0.0 and 1.1.0 wrote none. */
  public static Optional<InputIndex> of(Path folder) throws IOException {
    return Files.isRegularFile(folder.resolve(FILE))
        ? Optional.of(new ResultFiles(folder).readJson(FILE, InputIndex.class))
        : Optional.empty();
  }

  /** Replaces the folder's index. */
  public void writeInto(Path folder) throws IOException {
    new ResultFiles(folder).writeJson(FILE, this);
  }
}
