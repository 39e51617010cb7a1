package org.incknap.engine.mip.ortools;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.incknap.engine.mip.Backend;
import org.incknap.engine.mip.Engine;

/** Loads the native libraries. Without OR-Tools' jars, that is a {@link LinkageError}. */
public final class OrTools implements Backend.Library {
  private static boolean loaded;

  @Override
  public Engine load(Backend backend) {
    loadNatives();
    return switch (backend) {
      case SCIP -> new ScipEngine();
      case CP_SAT -> new CpSatEngine();
      case HIGHS -> new HighsEngine(HighsApi.library());
    };
  }

  private static synchronized void loadNatives() {
    if (!loaded) {
      Loader.loadNativeLibraries();
      // The loader can fail in silence; a native call cannot.
      OrToolsVersion.getMajorNumber();
      loaded = true;
      if (!Platform.isWindows()) {
        deleteUnpackedCopy();
      }
    }
  }

  /**
   * The loader unpacks 69 MB into the temporary folder and deletes them at exit, which a killed JVM
   * never reaches. Unix keeps a loaded library without its file, so they can go at once.
   */
  private static void deleteUnpackedCopy() {
    try {
      // The loader does not say where it put them, but dladdr does: Dl_info begins with the file.
      Pointer[] info = new Pointer[4];
      Object[] arguments = {HighsApi.library().getFunction("Highs_create"), info};
      if (NativeLibrary.getProcess().getFunction("dladdr").invokeInt(arguments) != 0) {
        Path folder = Path.of(info[0].getString(0)).resolve("../..").normalize().toRealPath();
        Path temporary = Path.of(System.getProperty("java.io.tmpdir")).toRealPath();
        // Anything else is an installation that was found on the library path.
        if (temporary.equals(folder.getParent())
            && String.valueOf(folder.getFileName()).startsWith("ortools-java")) {
          try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
          }
        }
      }
    } catch (IOException | LinkageError leftForTheExit) {
      // The solvers work all the same.
    }
  }
}
