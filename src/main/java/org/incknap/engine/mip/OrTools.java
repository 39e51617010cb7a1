package org.incknap.engine.mip;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;

/**
 * Loads the native libraries. Without OR-Tools, any use of this class is a {@link LinkageError}.
 */
final class OrTools {
  private OrTools() {}

  static void load() {
    Loader.loadNativeLibraries();
    // The loader can fail in silence; a native call cannot.
    OrToolsVersion.getMajorNumber();
  }
}
