package org.incknap.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.incknap.bench.store.Digest;

/** The code that forks run: a class path of absolute jars and folders. */
public record Build(List<Path> classPath) {
  /** This JVM's class path, followed by the plug-ins. */
  public static Build current(List<Path> plugIns) {
    Stream<Path> own =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().normalize());
    return new Build(Stream.concat(own, plugIns.stream()).distinct().toList());
  }

  /** The version of incknap. */
  static String version() {
    return Objects.requireNonNullElse(
        Build.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** The value for {@code java -cp}. */
  public String classPathOption() {
    return classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** Depends on the classes' content, not on where they lie or when they were compiled. */
  String hash() throws IOException {
    Map<String, Long> checksums = new TreeMap<>();
    for (Path entry : classPath) {
      if (Files.isDirectory(entry)) {
        addFolder(entry, checksums);
      } else if (Files.isRegularFile(entry)) {
        addJar(entry, checksums);
      }
    }
    return Digest.of(checksums.toString().getBytes(UTF_8));
  }

  private static void addFolder(Path folder, Map<String, Long> checksums) throws IOException {
    for (File file : FileUtils.listFiles(folder.toFile(), null, true)) {
      String name = folder.relativize(file.toPath()).toString().replace(File.separatorChar, '/');
      if (isCode(name)) {
        checksums.putIfAbsent(name, FileUtils.checksumCRC32(file));
      }
    }
  }

  private static void addJar(Path jar, Map<String, Long> checksums) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      zip.stream()
          .filter(entry -> isCode(entry.getName()))
          .forEach(entry -> checksums.putIfAbsent(entry.getName(), entry.getCrc()));
    } catch (ZipException e) {
      throw new IllegalArgumentException(jar + " is on the class path, but is not a jar", e);
    }
  }

  private static boolean isCode(String name) {
    return Stream.of(".class", ".so", ".dll", ".dylib").anyMatch(name::endsWith);
  }
}
