package org.incknap.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Environment;
import org.incknap.bench.store.Origin;
import org.incknap.bench.store.Results;
import org.incknap.bench.store.Revision;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Superseded;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.Suite;

/** Decides which stored rows still stand for the cells of a suite, and says why others do not. */
final class RowMatcher {
  private static final int MOST_NAMES = 5;
  private static final String OTHER_BUILD =
      "made by another build, and --keep-other-builds is not given";

  private final Map<Cell, CellJob> jobs = new LinkedHashMap<>();
  private final Origins origins;
  private final boolean keepOtherBuilds;

  RowMatcher(Suite suite, Origins origins, boolean keepOtherBuilds) {
    suite.jobs().forEach(job -> jobs.put(job.cell(), job));
    this.origins = origins;
    this.keepOtherBuilds = keepOtherBuilds;
  }

  /** Whether any of the rows is of a cell of the suite, stale or not. */
  boolean knowsAny(List<Row> rows) {
    return rows.stream().anyMatch(row -> jobs.containsKey(row.cell()));
  }

  Revision revise(Path folder, Results stored) throws IOException {
    Map<String, CellJob> byKey = new HashMap<>();
    jobs.values().forEach(job -> byKey.put(job.cell().key(), job));
    Map<Cell, CellJob> open = new LinkedHashMap<>(jobs);
    List<Row> kept = new ArrayList<>();
    List<Row> leaving = new ArrayList<>();
    for (Row row : stored.rows()) {
      CellJob job = jobs.get(row.cell());
      if (job != null && objection(row, job).isEmpty()) {
        kept.add(row.withMetrics(Measurement.withStatements(job, row.metrics())));
        open.remove(row.cell());
      } else {
        leaving.add(row);
      }
    }
    // A row whose key another cell is about to take must be set aside first.
    List<Row> movable =
        leaving.stream().filter(row -> !byKey.containsKey(row.cell().key())).toList();
    List<Revision.Adoption> adopted = adopt(folder, stored.with(movable), open);
    leaving.removeAll(adopted.stream().map(Revision.Adoption::stored).collect(Collectors.toSet()));
    for (Path earlier : new Superseded(folder).revisions()) {
      if (!open.isEmpty() && Results.areIn(earlier)) {
        adopted.addAll(adopt(earlier, Results.read(earlier), open));
      }
    }
    return new Revision(kept, leaving, adopted);
  }

  /** What a revision does, and any mixing of builds, in a line each. */
  List<String> describe(Revision revision, String setAside) {
    Map<String, List<Row>> byCause = new TreeMap<>();
    for (Row row : revision.setAside()) {
      CellJob job = jobs.get(row.cell());
      String cause = job == null ? "no longer in the suite" : objection(row, job).orElseThrow();
      byCause.computeIfAbsent(cause, same -> new ArrayList<>()).add(row);
    }
    List<String> lines = new ArrayList<>();
    byCause.forEach(
        (cause, rows) -> lines.add(setAside + ": " + summary(rows) + " (" + cause + ")."));
    if (!revision.adopted().isEmpty()) {
      List<Row> rows = revision.adopted().stream().map(Revision.Adoption::served).toList();
      lines.add(
          "Taken over: "
              + summary(rows)
              + ", measured before under another name or set aside since.");
    }
    List<Row> foreign =
        revision.rows().stream()
            .filter(row -> !row.origin().build().equals(origins.build()))
            .toList();
    if (!foreign.isEmpty()) {
      lines.add("Kept from another build: " + summary(foreign) + ".");
    }
    return lines;
  }

  /** Gives open cells the rows that measured the same, whatever the experiment and the label. */
  private List<Revision.Adoption> adopt(Path folder, Results candidates, Map<Cell, CellJob> open) {
    Map<Cell, List<Row>> alike = new HashMap<>();
    for (Row row : candidates.rows()) {
      if (!row.status().isFailure()) {
        alike.computeIfAbsent(row.cell().renamed("", ""), same -> new ArrayList<>()).add(row);
      }
    }
    List<Revision.Adoption> adopted = new ArrayList<>();
    for (CellJob job : List.copyOf(open.values())) {
      List<Row> rows = alike.getOrDefault(job.cell().renamed("", ""), List.of());
      Row row =
          rows.stream().filter(each -> objection(each, job).isEmpty()).findFirst().orElse(null);
      if (row != null) {
        rows.remove(row);
        open.remove(job.cell());
        Environment machine =
            candidates.environments().stream()
                .filter(each -> each.id().equals(row.environment()))
                .findFirst()
                .orElse(new Environment(Map.of()));
        Row served =
            row.withCell(job.cell()).withMetrics(Measurement.withStatements(job, row.metrics()));
        adopted.add(new Revision.Adoption(folder, row, machine, served));
      }
    }
    return adopted;
  }

  /** Why the row cannot stand for the cell. */
  private Optional<String> objection(Row row, CellJob job) {
    Origin then = row.origin();
    Origin now = origins.of(job);
    if (then.settings().isEmpty()) {
      return Optional.of("made by release " + then.version() + ", which did not record from what");
    } else if (!then.data().equals(now.data())) {
      return Optional.of("the instance file has changed");
    } else if (!then.program().equals(now.program())) {
      return Optional.of("the program or plug-in has changed");
    } else if (!then.settings().equals(now.settings())) {
      return Optional.of("the settings have changed");
    } else if (then.build().equals(now.build())) {
      return Optional.empty();
    } else if (!keepOtherBuilds) {
      return Optional.of(OTHER_BUILD);
    }
    return row.status().isMeasured() && row.forks().size() < job.timing().forks()
        ? Optional.of("made by another build, and short of forks")
        : Optional.empty();
  }

  private static String summary(List<Row> rows) {
    List<String> names =
        List.copyOf(
            rows.stream()
                .map(row -> row.cell().method())
                .collect(Collectors.toCollection(TreeSet::new)));
    int shown = Math.min(MOST_NAMES, names.size());
    return rows.size()
        + (rows.size() == 1 ? " row of " : " rows of ")
        + String.join(", ", names.subList(0, shown))
        + (shown < names.size() ? " and others" : "");
  }
}
