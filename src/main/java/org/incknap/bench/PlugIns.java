package org.incknap.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.incknap.bench.store.Digest;
import org.incknap.bench.store.Results;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.InstanceSource;
import org.incknap.generate.Families;
import org.incknap.generate.Family;
import org.incknap.solve.Solver;
import org.incknap.solve.Solvers;

/**
 * Which plug-ins each cell runs: the one that has its solver or family, the others whose classes
 * that names, and all that have no solver or family and so are libraries.
 */
final class PlugIns {
  private static final List<String> SERVICES =
      Stream.of(Solver.class, Family.class)
          .map(type -> "META-INF/services/" + type.getName())
          .toList();
  // Compiled code has the length of a name just before it, which can look like a letter.
  private static final Pattern CLASS_NAME = Pattern.compile("[\\w$/]+");

  /**
   * A jar or a folder.
   *
   * @param names of the files in it that count
   * @param providers the classes of its solvers and families
   */
  record PlugIn(Path path, String hash, Set<String> names, Set<String> providers) {
    List<Path> files() {
      return Files.isDirectory(path) ? names.stream().map(path::resolve).toList() : List.of(path);
    }
  }

  private final List<PlugIn> all = new ArrayList<>();
  private final Map<List<String>, List<PlugIn>> byNames = new HashMap<>();

  /** Of a folder that holds the suite's own, {@code home}, only the code counts. */
  PlugIns(List<Path> paths, Path home) throws IOException {
    for (Path path : paths) {
      ClassPathEntry entry = new ClassPathEntry(path);
      boolean shared = home.startsWith(path);
      Map<String, Long> checksums =
          entry.checksums(name -> shared ? isOwnCode(path, name) : !isPackaging(name));
      Set<String> providers = new HashSet<>();
      entry.read(
          SERVICES.stream().filter(checksums::containsKey).toList(),
          text ->
              text.lines().forEach(line -> providers.add(line.replaceFirst("#.*", "").strip())));
      providers.remove("");
      all.add(
          new PlugIn(
              path,
              Digest.of(checksums.toString().getBytes(UTF_8)),
              checksums.keySet(),
              providers));
    }
  }

  List<PlugIn> all() {
    return all;
  }

  List<PlugIn> of(CellJob job) throws IOException {
    String solver = job.variant().program() == null ? job.variant().solver() : "";
    String family = job.source() instanceof InstanceSource.Generated ? job.source().name() : "";
    List<PlugIn> known = all.isEmpty() ? List.of() : byNames.get(List.of(solver, family));
    if (known == null) {
      known = withAllThatTheyNeed(providersOf(solver, family));
      byNames.put(List.of(solver, family), known);
    }
    return known;
  }

  private List<PlugIn> providersOf(String solver, String family) {
    Set<String> classes = new HashSet<>();
    if (!solver.isEmpty()) {
      classes.add(Solvers.named(solver).getClass().getName());
    }
    if (!family.isEmpty()) {
      classes.add(Families.named(family).getClass().getName());
    }
    return all.stream()
        .filter(plugIn -> classes.stream().anyMatch(plugIn.providers::contains))
        .toList();
  }

  private List<PlugIn> withAllThatTheyNeed(List<PlugIn> first) throws IOException {
    List<PlugIn> needed = new ArrayList<>(first);
    for (int k = 0; k < needed.size(); k++) {
      for (PlugIn other : all) {
        if (!needed.contains(other)
            && (other.providers.isEmpty() || namesAClassOf(needed.get(k), other))) {
          needed.add(other);
        }
      }
    }
    return all.stream().filter(needed::contains).toList();
  }

  private static boolean namesAClassOf(PlugIn user, PlugIn other) throws IOException {
    Set<String> words = new HashSet<>();
    new ClassPathEntry(user.path)
        .read(
            user.names.stream().filter(name -> name.endsWith(".class")).toList(),
            code ->
                CLASS_NAME
                    .matcher(code)
                    .results()
                    .forEach(found -> words.add(found.group() + ".class")));
    return words.stream()
        .anyMatch(word -> other.names.contains(word) || other.names.contains(word.substring(1)));
  }

  /** What a build tool writes anew each time. */
  private static boolean isPackaging(String name) {
    return name.equals("META-INF/MANIFEST.MF") || name.startsWith("META-INF/maven/");
  }

  /** Not the copy that a results folder in the same place holds. */
  private static boolean isOwnCode(Path folder, String name) {
    return (ClassPathEntry.isCode(name) || SERVICES.contains(name))
        && Stream.iterate(folder.resolve(name), inside -> !inside.equals(folder), Path::getParent)
            .noneMatch(Results::areIn);
  }
}
