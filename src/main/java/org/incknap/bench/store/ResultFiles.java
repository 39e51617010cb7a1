package org.incknap.bench.store;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.incknap.util.AtomicFile;

/**
 * The files of one results folder. A finished cell is first a file of its own in {@code pending},
 * named by its key, so that shards need not wait for each other and no cell can be stored twice.
 * Folding moves those into the CSV files.
 */
record ResultFiles(Path folder) {
  static final String RUN = "run.json";
  static final List<String> WRITTEN =
      List.of(
          "suite.toml",
          "results.csv",
          "forks.csv",
          "traces.csv",
          "methods.csv",
          "environments.csv",
          "tables",
          "solutions",
          Superseded.FOLDER,
          InputIndex.FILE,
          InputIndex.COPIES,
          InputIndex.PLUG_INS,
          "report.html");

  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          // A row's own properties are those of the record, not what its methods derive.
          .setVisibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE);

  static {
    // A text, list or map that an earlier version did not write is empty.
    JSON.configOverride(String.class).setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));
    for (Class<?> type : List.of(List.class, Map.class)) {
      JSON.configOverride(type).setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));
    }
  }

  record Pending(Row row, Environment environment) {}

  boolean holdsRun() {
    return Files.isRegularFile(folder.resolve(RUN));
  }

  RunManifest run() throws IOException {
    Path file = folder.resolve(RUN);
    byte[] bytes = Files.readAllBytes(file);
    try {
      int format = JSON.readTree(bytes).path("format").asInt(RunManifest.FORMAT);
      if (format != RunManifest.FORMAT) {
        throw new IllegalArgumentException(
            folder
                + " is in format "
                + format
                + "; this version reads format "
                + RunManifest.FORMAT);
      }
      return JSON.readValue(bytes, RunManifest.class);
    } catch (JacksonException e) {
      throw damaged(file, e);
    }
  }

  void start(RunManifest run, String suiteText) throws IOException {
    write("suite.toml", suiteText);
    writeJson(RUN, run);
  }

  void writeJson(String name, Object content) throws IOException {
    var printer = new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
    write(name, JSON.writer(printer).writeValueAsString(content) + "\n");
  }

  <T> T readJson(String name, Class<T> type) throws IOException {
    try {
      return JSON.readValue(Files.readAllBytes(folder.resolve(name)), type);
    } catch (JacksonException e) {
      throw damaged(folder.resolve(name), e);
    }
  }

  void add(Row row, Environment environment) throws IOException {
    write(
        "pending/" + row.cell().key() + ".json",
        JSON.writeValueAsString(new Pending(row, environment)));
  }

  Results read() throws IOException {
    return read(pendingFiles());
  }

  /** Safe to interrupt anywhere: a pending file goes only once the CSV files have its row. */
  Results fold() throws IOException {
    List<Path> pending = pendingFiles();
    Results results = read(pending);
    writeTables(results);
    for (Path file : pending) {
      Files.delete(file);
    }
    return results;
  }

  void writeTables(Results results) throws IOException {
    write("environments.csv", ResultCsv.environments(results.environments()));
    write("traces.csv", ResultCsv.traces(results.rows()));
    write("methods.csv", ResultCsv.methods(results.rows()));
    write("forks.csv", ResultCsv.forks(results.rows()));
    write("results.csv", ResultCsv.results(results.rows()));
  }

  /** For fewer rows than are stored. A row must not outlive its forks and trace. */
  void shrinkTables(Results results) throws IOException {
    write("results.csv", ResultCsv.results(results.rows()));
    writeTables(results);
  }

  void write(String name, String text) throws IOException {
    AtomicFile.write(folder.resolve(name), text);
  }

  private Results read(List<Path> pendingFiles) throws IOException {
    RunManifest run = run();
    Map<Cell, Row> rows = new HashMap<>();
    List<Environment> environments = new ArrayList<>();
    for (Path file : pendingFiles) {
      try {
        JsonNode tree = JSON.readTree(Files.readAllBytes(file));
        ReleasedRows.complete(tree.path("row"), run, JSON);
        Pending pending = JSON.treeToValue(tree, Pending.class);
        rows.put(pending.row().cell(), pending.row());
        environments.add(pending.environment());
      } catch (NoSuchFileException folded) {
        // Another shard has just moved it into the CSV files, which are read below.
      } catch (JacksonException e) {
        throw damaged(file, e);
      }
    }
    for (Row row : ResultCsvReader.rows(folder, run)) {
      rows.putIfAbsent(row.cell(), row);
    }
    environments.addAll(ResultCsvReader.environments(folder.resolve("environments.csv")));
    Path suite = folder.resolve("suite.toml");
    String suiteText = Files.exists(suite) ? Files.readString(suite) : "";
    return new Results(run, suiteText, List.copyOf(rows.values()), environments);
  }

  private List<Path> pendingFiles() throws IOException {
    Path pending = folder.resolve("pending");
    if (!Files.isDirectory(pending)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(pending)) {
      return files.filter(file -> file.toString().endsWith(".json")).toList();
    }
  }

  private static IllegalArgumentException damaged(Path file, JacksonException cause) {
    return new IllegalArgumentException(file + " is damaged: " + cause.getOriginalMessage(), cause);
  }
}
