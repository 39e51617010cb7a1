package org.incknap.bench.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a changed suite does to the rows of a folder. Applying it can be cut short anywhere: a row
 * is written to its new place before it leaves the old one, and the next run finishes the work.
 *
 * @param kept the rows that stay
 * @param setAside those that go to the folder {@code superseded}
 * @param adopted those that were measured under another name, or were set aside earlier
 */
public record Revision(List<Row> kept, List<Row> setAside, List<Adoption> adopted) {
  /**
   * A stored row that serves for a cell.
   *
   * @param folder the results folder that holds it
   */
  public record Adoption(Path folder, Row stored, Environment environment, Row served) {}

  /** The rows that the folder will have. */
  public List<Row> rows() {
    return Stream.concat(kept.stream(), adopted.stream().map(Adoption::served)).toList();
  }

  /** Whether any row goes or comes. */
  public boolean movesRows() {
    return !setAside.isEmpty() || !adopted.isEmpty();
  }

  /** Copies the rows that are set aside, with all that they need, and says where they are. */
  public Optional<Path> archive(Path folder, Results before) throws IOException {
    return setAside.isEmpty()
        ? Optional.empty()
        : Optional.of(new Superseded(folder).add(before, setAside));
  }

  /** After {@link #archive}, makes the folder that of the new run. */
  public void apply(Path folder, Results before, RunManifest run, String suiteText)
      throws IOException {
    ResultFiles files = new ResultFiles(folder);
    if (!setAside.isEmpty()) {
      List<Row> rest = new ArrayList<>(before.rows());
      rest.removeAll(new HashSet<>(setAside));
      files.shrinkTables(before.with(rest));
      delete(folder, setAside, rest);
    }
    if (!run.equals(before.run()) || !suiteText.equals(before.suiteText())) {
      files.start(run, suiteText);
    }
    for (Adoption one : adopted) {
      Superseded.copyFiles(one.stored, one.folder, one.served, folder);
      files.add(one.served, one.environment);
    }
    Results both = movesRows() ? files.fold() : before;
    Results after = both.with(rows());
    if (!after.rows().equals(both.rows())) {
      files.shrinkTables(after);
      delete(folder, both.rows(), after.rows());
    }
  }

  private static void delete(Path folder, List<Row> leaving, List<Row> staying) throws IOException {
    Set<String> unused = filesOf(leaving);
    unused.removeAll(filesOf(staying));
    for (String file : unused) {
      Files.deleteIfExists(folder.resolve(file));
    }
  }

  private static Set<String> filesOf(Collection<Row> rows) {
    Set<String> files = new HashSet<>();
    rows.forEach(row -> files.addAll(row.files()));
    return files;
  }
}
