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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.incknap.bench.store.Digest;
import org.incknap.bench.store.RunManifest;
import org.jspecify.annotations.Nullable;

/** Finds and reads suites. */
public final class Suites {
  private static final List<String> BUILT_IN =
      List.of("smoke", "quick", "mip", "standard", "public", "paper");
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
    if (data != null && !Files.isDirectory(data)) {
      throw new IllegalArgumentException(data + " is not a folder");
    }
    if (isBuiltIn(nameOrFile)) {
      return parse(
          nameOrFile,
          nameOrFile,
          resource(nameOrFile),
          Path.of("").toAbsolutePath(),
          data,
          solvers);
    }
    Path file = Path.of(nameOrFile).toAbsolutePath();
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException(
          "'%s' is neither a suite file nor one of %s"
              .formatted(nameOrFile, String.join(", ", BUILT_IN)));
    }
    if (Files.size(file) > MOST_BYTES) {
      throw new IllegalArgumentException(nameOrFile + " is too large to be a suite file");
    }
    try {
      String name = file.getFileName().toString().replaceFirst("\\.toml$", "");
      String text = Files.readString(file).replaceFirst("^\uFEFF", "");
      return parse(name, nameOrFile, text, Objects.requireNonNull(file.getParent()), data, solvers);
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException(nameOrFile + " is not UTF-8 text", e);
    }
  }

  private static Suite parse(
      String name,
      String where,
      String text,
      Path folder,
      @Nullable Path data,
      List<String> solvers)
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
    Digest hash = new Digest().add(tree.toString().getBytes(UTF_8));
    Path base = data != null ? data.toAbsolutePath() : folder;
    FileEntries files = new FileEntries(base, hash);
    List<String> leftOut = new ArrayList<>();
    List<RunManifest.Experiment> experiments = new ArrayList<>();
    List<CellJob> jobs = new ArrayList<>();
    for (TomlTable table : top.entries("experiment", "name")) {
      ExperimentReader reader = new ExperimentReader(table, files, folder);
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
    }
    if (jobs.isEmpty()) {
      throw top.error("none of its files is in " + base + "; --data names their folder");
    }
    return new Suite(
        name, text, hash.finish(), List.copyOf(experiments), List.copyOf(jobs), leftOut);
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
