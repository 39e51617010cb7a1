package org.incknap.bench.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.incknap.util.AtomicFile;

/**
 * The rows that a study has left behind. Those of each revision are a results folder of their own,
 * {@code superseded/1} and so on, with the suite and the programs as they were.
 *
 * @param study the results folder
 */
public record Superseded(Path study) {
  static final String FOLDER = "superseded";

  private static final long LINKED_FROM_BYTES = 1 << 20;

  /** The folders, the latest first. */
  public List<Path> revisions() throws IOException {
    if (!Files.isDirectory(study.resolve(FOLDER))) {
      return List.of();
    }
    try (Stream<Path> inside = Files.list(study.resolve(FOLDER))) {
      return inside
          .filter(folder -> number(folder) > 0)
          .sorted(Comparator.comparing(Superseded::number).reversed())
          .toList();
    }
  }

  Path add(Results before, List<Row> rows) throws IOException {
    Path draft = study.resolve(FOLDER).resolve(".draft");
    FileUtils.deleteDirectory(draft.toFile());
    List<RunManifest.Experiment> experiments = new ArrayList<>();
    for (RunManifest.Experiment all : before.run().experiments()) {
      int cells =
          (int) rows.stream().filter(row -> row.cell().experiment().equals(all.name())).count();
      if (cells > 0) {
        experiments.add(new RunManifest.Experiment(all.name(), all.title(), all.kind(), cells));
      }
    }
    RunManifest run = before.run().withExperiments(before.run().suite(), experiments);
    new Results(run, before.suiteText(), rows, before.environments()).with(rows).write(draft);
    for (Row row : rows) {
      copyFiles(row, study, row, draft);
    }
    List<String> inputs = new ArrayList<>(List.of(InputIndex.FILE));
    InputIndex.of(study).ifPresent(index -> inputs.addAll(index.files()));
    for (String name : inputs) {
      copy(study.resolve(name), draft.resolve(name));
    }
    int last = revisions().stream().mapToInt(Superseded::number).max().orElse(0);
    return Files.move(
        draft, draft.resolveSibling(Integer.toString(last + 1)), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Copies a row's plans, logs and JMH files for another row that has the same forks. */
  static void copyFiles(Row row, Path from, Row target, Path to) throws IOException {
    List<String> names = target.files();
    for (int k = 0; k < names.size(); k++) {
      copy(from.resolve(row.files().get(k)), to.resolve(names.get(k)));
    }
  }

  /** A large file is linked where that can be done; the harness replaces files and edits none. */
  private static void copy(Path from, Path to) throws IOException {
    if (!Files.isRegularFile(from) || (Files.exists(to) && Files.mismatch(from, to) < 0)) {
      return;
    }
    if (Files.size(from) >= LINKED_FROM_BYTES) {
      try {
        Files.createDirectories(to.getParent());
        Files.createLink(to, from);
        return;
      } catch (IOException | UnsupportedOperationException noLinks) {
        // It is copied below.
      }
    }
    copyDurably(from, to);
  }

  /** Copies a file in one step, and lets it be executed if the original can be. */
  public static void copyDurably(Path from, Path to) throws IOException {
    AtomicFile.writeBytes(to, out -> Files.copy(from, out));
    if (Files.isExecutable(from)) {
      to.toFile().setExecutable(true, false);
    }
  }

  private static int number(Path folder) {
    String name = String.valueOf(folder.getFileName());
    return name.matches("\\d{1,9}") ? Integer.parseInt(name) : 0;
  }
}
