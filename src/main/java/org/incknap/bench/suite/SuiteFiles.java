package org.incknap.bench.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.incknap.bench.external.ExternalProgram;
import org.incknap.bench.external.ProgramFiles;
import org.incknap.bench.store.Digest;

/** The files that a suite's cells depend on, noted and hashed as the suite is read. */
public final class SuiteFiles {
  private static final Hashed NONE = new Hashed(List.of(), "");

  /**
   * Whether a file goes into the results folder. If two entries differ, the later constant wins.
   */
  public enum Copy {
    IF_SMALL,
    ALWAYS,
    NEVER
  }

  /** What a file is to the suite. If it is two things, the later constant wins. */
  public enum Role {
    /** A program's code holds its name. */
    MENTIONED,
    PROGRAM,
    /** An instance's file, or a table of records. */
    DATA
  }

  /** A file by its absolute path. */
  public record Input(Path file, Role role, Copy copy) {}

  /** A hash, with the files whose change during a run would make it untrue. */
  private record Hashed(List<Path> files, String hash) {}

  private final Places places;
  private final boolean builtIn;
  private final FileHashes hashes = new FileHashes();
  private final Map<Path, Input> inputs = new LinkedHashMap<>();
  private final Map<InstanceSource, Hashed> instances = new LinkedHashMap<>();
  private final Map<Variant, Hashed> programs = new HashMap<>();
  private boolean absolute;

  /** The files of a built-in suite are third parties', and are not copied. */
  SuiteFiles(Places places, boolean builtIn) {
    this.places = places;
    this.builtIn = builtIn;
  }

  /** Where they are. */
  public Places places() {
    return places;
  }

  /** All of them, but for programs that are installed on the machine. */
  public Collection<Input> inputs() {
    return List.copyOf(inputs.values());
  }

  /** Whether the suite names a file by its absolute path. */
  public boolean hasAbsolutePaths() {
    return absolute;
  }

  /** A hash of the files that an instance is read from; empty for a family. */
  public String dataHash(InstanceSource source) {
    return instances.getOrDefault(source, NONE).hash;
  }

  /** A hash of a program's command and files; empty for any other solver. */
  public String programHash(Variant variant) {
    return programs.getOrDefault(variant, NONE).hash;
  }

  /** The files behind those two hashes that have changed since. */
  public List<Path> changed(CellJob job) {
    return Stream.of(
            instances.getOrDefault(job.source(), NONE), programs.getOrDefault(job.variant(), NONE))
        .flatMap(hashed -> hashed.files.stream())
        .filter(hashes::hasChanged)
        .toList();
  }

  void addTo(Digest digest) {
    instances.values().forEach(hashed -> digest.add(hashed.hash.getBytes(UTF_8)));
  }

  /** Finds an instance or a table of records. */
  Path locate(String name) {
    absolute |= Path.of(name).isAbsolute();
    return places.inData(name);
  }

  void addInstance(InstanceSource.Stored source, TomlTable entry) throws IOException {
    List<Path> files = source.reading().files(Path.of(source.path()));
    instances.put(source, new Hashed(files, hashes.of(files)));
    files.forEach(file -> add(file, Role.DATA, copy(entry)));
  }

  void addRecords(Path file) {
    add(file, Role.DATA, builtIn ? Copy.NEVER : Copy.IF_SMALL);
  }

  /** {@code program} has the variant's parameters filled in, since they may name files. */
  void addProgram(Variant variant, ExternalProgram program, TomlTable entry) throws IOException {
    List<Path> declared = new ArrayList<>();
    for (String name : entry.has("sources") ? entry.texts("sources") : List.<String>of()) {
      absolute |= Path.of(name).isAbsolute();
      List<Path> found =
          Globs.matches(entry, name, places::inHome).stream()
              .map(places::inHome)
              .filter(Files::exists)
              .toList();
      if (found.isEmpty()) {
        throw entry.error("nothing in " + places.home() + " matches the source " + name);
      }
      declared.addAll(found);
    }
    List<Path> installed = program.installed();
    ProgramFiles own = new ProgramFiles(program, declared);
    List<Path> files = Stream.concat(installed.stream(), own.code().stream()).distinct().toList();
    String words = program.portableWords();
    programs.put(
        variant,
        new Hashed(
            files.stream().filter(ProgramFiles::isCode).toList(),
            Digest.of((words + hashes.of(files)).getBytes(UTF_8))));
    for (Path file : own.code()) {
      if (!installed.contains(file)) {
        absolute |= program.namesAbsolutely(file);
        add(file, Role.PROGRAM, copy(entry));
      }
    }
    own.mentioned()
        .forEach(
            file ->
                add(file, Role.MENTIONED, copy(entry) == Copy.NEVER ? Copy.NEVER : Copy.IF_SMALL));
  }

  private Copy copy(TomlTable entry) {
    if (!entry.has("copy")) {
      return builtIn ? Copy.NEVER : Copy.IF_SMALL;
    }
    return entry.flag("copy") ? Copy.ALWAYS : Copy.NEVER;
  }

  private void add(Path file, Role role, Copy copy) {
    inputs.merge(
        file,
        new Input(file, role, copy),
        (a, b) -> new Input(file, later(a.role, b.role), later(a.copy, b.copy)));
  }

  private static <E extends Enum<E>> E later(E a, E b) {
    return a.compareTo(b) >= 0 ? a : b;
  }
}
