package org.incknap.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;

/** A jar or a folder of classes. What is inside is named as in a jar. */
record ClassPathEntry(Path path) {
  static boolean isCode(String name) {
    return Stream.of(".class", ".so", ".dll", ".dylib").anyMatch(name::endsWith);
  }

  /** The CRC of each file whose name is wanted. */
  Map<String, Long> checksums(Predicate<String> wanted) throws IOException {
    Map<String, Long> checksums = new TreeMap<>();
    if (Files.isDirectory(path)) {
      for (File file : FileUtils.listFiles(path.toFile(), null, true)) {
        String name = path.relativize(file.toPath()).toString().replace(File.separatorChar, '/');
        if (wanted.test(name)) {
          checksums.put(name, FileUtils.checksumCRC32(file));
        }
      }
    } else if (Files.isRegularFile(path)) {
      try (ZipFile zip = new ZipFile(path.toFile())) {
        zip.stream()
            .filter(entry -> !entry.isDirectory() && wanted.test(entry.getName()))
            .forEach(entry -> checksums.putIfAbsent(entry.getName(), entry.getCrc()));
      } catch (ZipException e) {
        throw new IllegalArgumentException(path + " is on the class path, but is not a jar", e);
      }
    }
    return checksums;
  }

  /** Hands over each of these files, with a character for each byte. */
  void read(Iterable<String> names, Consumer<String> action) throws IOException {
    if (Files.isDirectory(path)) {
      for (String name : names) {
        action.accept(Files.readString(path.resolve(name), ISO_8859_1));
      }
      return;
    }
    try (ZipFile zip = new ZipFile(path.toFile())) {
      for (String name : names) {
        try (InputStream in = zip.getInputStream(new ZipEntry(name))) {
          action.accept(new String(in.readAllBytes(), ISO_8859_1));
        }
      }
    }
  }
}
