package org.incknap.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.incknap.bench.store.Digest;

/**
 * The code that forks run, as absolute jars and folders.
 *
 * @param own incknap and its libraries
 * @param plugIns the user's
 */
public record Build(List<Path> own, List<Path> plugIns) {
  /** This JVM's class path, and the plug-ins. */
  public static Build current(List<Path> plugIns) {
    Stream<Path> own =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().normalize());
    return new Build(own.distinct().toList(), plugIns.stream().distinct().toList());
  }

  /** The version of incknap. */
  public static String version() {
    return property("version", "unpackaged");
  }

  /** The commit that it was built from; empty if it was not built in a repository. */
  static String commit() {
    return property("commit", "");
  }

  /** The value for {@code java -cp}. */
  public String classPathOption() {
    return Stream.concat(own.stream(), plugIns.stream())
        .distinct()
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  /**
   * Without the plug-ins. It does not depend on where the classes lie or when they were compiled.
   */
  String hash() throws IOException {
    Map<String, Long> checksums = new TreeMap<>();
    for (Path entry : own) {
      new ClassPathEntry(entry).checksums(ClassPathEntry::isCode).forEach(checksums::putIfAbsent);
    }
    return Digest.of(checksums.toString().getBytes(UTF_8));
  }

  private static String property(String name, String fallback) {
    Properties properties = new Properties();
    try (InputStream in = Build.class.getResourceAsStream("/org/incknap/version.properties")) {
      if (in != null) {
        properties.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String value = properties.getProperty(name, "");
    // Maven leaves a placeholder that it cannot fill.
    return value.isEmpty() || value.startsWith("${") ? fallback : value;
  }
}
