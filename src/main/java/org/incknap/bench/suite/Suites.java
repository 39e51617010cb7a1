package org.incknap.bench.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Digest;
import org.incknap.bench.store.InputIndex;
import org.incknap.bench.store.RunManifest;
import org.jspecify.annotations.Nullable;

/** Finds and reads suites. */
public final class Suites {
  private static final List<String> BUILT_IN =
      List.of("smoke", "quick", "mip", "standard", "public", "ablation", "paper");
  private static final String STORED = "suite.toml";
  private static final int FORMAT = 1;
  private static final long MOST_BYTES = 1 << 24;

  private Suites() {}

  /** The suites inside the jar, with their descriptions. */
  public static Map<String, String> builtIn() {
    Map<String, String> suites = new LinkedHashMap<>();
    for (String name : BUILT_IN) {
      suites.put(name, tree(name, resource(name)).path("description").asText());
    }
    return suites;
  }

  /** Whether this names a suite inside the jar rather than a file. */
  public static boolean isBuiltIn(String name) {
    return BUILT_IN.contains(name);
  }

  /**
   * Reads a built-in suite or a file, and checks every name, parameter and instance file in it.
   *
   * @param data the folder from which instance files are found; by default the suite's own
   * @param solvers if there are any, they take the place of each experiment's
   * @throws IllegalArgumentException naming the place and the cause
   */
  public static Suite load(String nameOrFile, @Nullable Path data, List<String> solvers)
      throws IOException {
    requireFolder(data);
    if (isBuiltIn(nameOrFile)) {
      SuiteFiles files = new SuiteFiles(Places.beside(Path.of("").toAbsolutePath(), data), true);
      return parse(nameOrFile, nameOrFile, resource(nameOrFile), files, solvers);
    }
    Path file = Path.of(nameOrFile).toAbsolutePath().normalize();
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException(
          "'%s' is neither a suite file nor one of %s"
              .formatted(nameOrFile, String.join(", ", BUILT_IN)));
    }
    if (Files.size(file) > MOST_BYTES) {
      throw new IllegalArgumentException(nameOrFile + " is too large to be a suite file");
    }
    String text;
    try {
      text = Files.readString(file).replaceFirst("^\uFEFF", "");
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException(nameOrFile + " is not UTF-8 text", e);
    }
    Path folder = Objects.requireNonNull(file.getParent());
    InputIndex index = file.endsWith(STORED) ? InputIndex.of(folder).orElse(null) : null;
    if (index == null) {
      String name = file.getFileName().toString().replaceFirst("\\.toml$", "");
      return parse(
          name, nameOrFile, text, new SuiteFiles(Places.beside(folder, data), false), solvers);
    }
    if (index.needsData() && data == null) {
      throw new IllegalArgumentException(
          nameOrFile
              + ": its instance files were not all copied into "
              + folder
              + "; --data names their folder");
    }
    return parse(
        index.suite(),
        nameOrFile,
        text,
        new SuiteFiles(Places.inside(folder, index, data), false),
        solvers);
  }

  /** The instances of the suite in a results folder. Its solvers are neither read nor run. */
  public static StoredInstances instances(Path results, InputIndex index, @Nullable Path data)
      throws IOException {
    requireFolder(data);
    Path file = results.resolve(STORED);
    TomlTable top = new TomlTable(tree(file.toString(), Files.readString(file)), STORED, null);
    SuiteFiles files =
        new SuiteFiles(Places.inside(results.toAbsolutePath().normalize(), index, data), false);
    Map<String, InstanceSource> sources = new HashMap<>();
    List<String> problems = new ArrayList<>();
    for (TomlTable table : top.entries("experiment", "name")) {
      for (SizedSource sized :
          new SourceEntries(table, files).expand(mistake -> problems.add(mistake.getMessage()))) {
        InstanceSource source = sized.source();
        sources.put(Cell.sourceOf(source.name(), source.settings()), source);
      }
    }
    return new StoredInstances(sources, files, problems);
  }

  private static void requireFolder(@Nullable Path data) {
    if (data != null && !Files.isDirectory(data)) {
      throw new IllegalArgumentException(data + " is not a folder");
    }
  }

  private static Suite parse(
      String name, String where, String text, SuiteFiles files, List<String> solvers)
      throws IOException {
    JsonNode tree = tree(where, text);
    for (JsonNode experiment : tree.findParents("solvers")) {
      if (!solvers.isEmpty()) {
        solvers.forEach(((ObjectNode) experiment).putArray("solvers")::add);
      }
    }
    TomlTable top = new TomlTable(tree, where, null);
    top.allowOnly(
        Stream.of(List.of("format", "description", "experiment"), ExperimentReader.SHARED_KEYS)
            .flatMap(List::stream)
            .toList());
    long format = top.whole("format", 1, Integer.MAX_VALUE, FORMAT);
    if (format != FORMAT) {
      throw top.error("it is in format " + format + "; this version reads format " + FORMAT);
    }
    if (!top.has("experiment")) {
      throw top.error("it has no [[experiment]]");
    }
    List<String> notes = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    List<RunManifest.Experiment> experiments = new ArrayList<>();
    List<CellJob> jobs = new ArrayList<>();
    for (TomlTable table : top.entries("experiment", "name")) {
      ExperimentReader reader = new ExperimentReader(table, files);
      if (reader.lacksOptionalFiles()) {
        leftOut.add(reader.experiment(0).name());
        continue;
      }
      List<CellJob> own = reader.jobs();
      RunManifest.Experiment experiment = reader.experiment(own.size());
      if (experiments.stream().anyMatch(other -> other.name().equals(experiment.name()))) {
        throw table.error("an earlier experiment has this name");
      }
      experiments.add(experiment);
      jobs.addAll(own);
      reader.note().ifPresent(notes::add);
    }
    if (jobs.isEmpty()) {
      throw top.error(
          "none of its files is in " + files.places().data() + "; --data names their folder");
    }
    Digest hash = new Digest().add(tree.toString().getBytes(UTF_8));
    files.addTo(hash);
    return new Suite(
        name,
        text,
        hash.finish(),
        List.copyOf(experiments),
        List.copyOf(jobs),
        leftOut,
        notes,
        files);
  }

  private static JsonNode tree(String where, String text) {
    try {
      return new TomlMapper().readTree(text);
    } catch (JacksonException e) {
      JsonLocation at = e.getLocation();
      String place = at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr();
      throw new IllegalArgumentException(
          where + place + ": not valid TOML: " + e.getOriginalMessage(), e);
    }
  }

  private static String resource(String name) {
    try (InputStream in =
        Suites.class.getResourceAsStream("/org/incknap/suites/" + name + ".toml")) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
