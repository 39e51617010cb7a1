package org.incknap.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.incknap.generate.Family;
import org.incknap.solve.Solver;
import picocli.CommandLine.Option;

/** The option that adds a user's solvers and families to a command. */
final class PluginOption {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description =
          "A jar or class folder with your own solvers, families or functions, or a library they need."
              + " Repeatable.")
  private List<Path> paths = new ArrayList<>();

  /** The jars and folders, as absolute paths. */
  List<Path> paths() {
    return paths.stream().map(path -> path.toAbsolutePath().normalize()).toList();
  }

  /** Runs a command's body with the plug-ins visible to this thread and to those it starts. */
  <T> T call(Callable<T> body) throws Exception {
    if (paths.isEmpty()) {
      return body.call();
    }
    List<URL> urls = new ArrayList<>();
    for (Path path : paths) {
      requireJarOrFolder(path);
      urls.add(path.toUri().toURL());
    }
    Thread thread = Thread.currentThread();
    ClassLoader previous = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), previous)) {
      thread.setContextClassLoader(loader);
      requireProviders(loader);
      return body.call();
    } finally {
      thread.setContextClassLoader(previous);
    }
  }

  private static void requireJarOrFolder(Path path) throws IOException {
    if (!Files.exists(path)) {
      throw new IllegalArgumentException("--plugin " + path + ": no such file");
    }
    if (!Files.isDirectory(path)) {
      try {
        new ZipFile(path.toFile()).close();
      } catch (ZipException e) {
        throw new IllegalArgumentException("--plugin " + path + ": not a jar", e);
      }
    }
  }

  private static void requireProviders(URLClassLoader loader) {
    boolean found = false;
    for (Class<?> service : List.of(Solver.class, Family.class)) {
      found |= loader.findResource("META-INF/services/" + service.getName()) != null;
      try {
        ServiceLoader.load(service, loader).forEach(provider -> {});
      } catch (ServiceConfigurationError | LinkageError e) {
        String cause = e.getCause() == null ? "" : ": " + e.getCause();
        throw new IllegalArgumentException("a plug-in cannot be loaded: " + e + cause, e);
      }
    }
    if (!found) {
      throw new IllegalArgumentException(
          "no --plugin lists a class in META-INF/services/%s or META-INF/services/%s"
              .formatted(Solver.class.getName(), Family.class.getName()));
    }
  }
}
