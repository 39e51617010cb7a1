package org.incknap.report.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Kind;
import org.incknap.bench.store.Results;
import org.incknap.bench.store.Row;

/** The solvers that a report shows, in their order and under their labels. */
public final class Lineup {
  private final List<String> order = new ArrayList<>();
  private final Map<String, String> storedLabels = new HashMap<>();
  private final List<Row> labelled;

  /**
   * Renames and selects.
   *
   * @param solvers lists of labels, old or new, or of solvers with all their variants; none for all
   * @param labels each {@code OLD=NEW}
   */
  public Lineup(Results results, List<String> solvers, List<String> labels) {
    List<Cell> cells =
        results.rows().stream().map(Row::cell).filter(cell -> cell.kind() == Kind.SOLVE).toList();
    List<String> stored = cells.stream().map(Cell::variant).distinct().toList();
    Map<String, String> renamed = LabelOptions.renamings(labels, stored, "solver");
    UnaryOperator<Cell> relabel =
        cell ->
            cell.kind() == Kind.SOLVE
                ? cell.renamed(
                    cell.experiment(), renamed.getOrDefault(cell.variant(), cell.variant()))
                : cell;
    refuseCollisions(cells, relabel);
    cells.forEach(cell -> storedLabels.put(relabel.apply(cell).method(), cell.method()));
    labelled =
        Cells.withOneInstanceForEachFile(
            results.rows().stream().map(row -> row.withCell(relabel.apply(row.cell()))).toList());

    // A name is first taken as a new label, then as a stored one, and last as a solver.
    Map<String, List<String>> meanings = new LinkedHashMap<>();
    for (Function<Cell, String> name :
        List.<Function<Cell, String>>of(
            cell -> relabel.apply(cell).variant(), Cell::variant, Cell::solver)) {
      cells.stream()
          .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()))
          .forEach(
              (word, meant) ->
                  meanings.putIfAbsent(
                      word, meant.stream().map(relabel).map(Cell::variant).distinct().toList()));
    }
    for (String name : LabelOptions.listed(solvers, List.copyOf(meanings.keySet()))) {
      order.addAll(meanings.getOrDefault(name, List.of()));
    }
  }

  /** All solvers, as they are stored. */
  public static Lineup of(Results results) {
    return new Lineup(results, List.of(), List.of());
  }

  /** Every row under its label, shown or not. */
  public List<Row> labelled() {
    return labelled;
  }

  public List<Row> shown() {
    return labelled.stream()
        .filter(row -> order.isEmpty() || row.cell().kind() != Kind.SOLVE || place(row.cell()) >= 0)
        .toList();
  }

  /** The cell's place among the selected solvers; the same for all if none were selected. */
  public int place(Cell cell) {
    return order.indexOf(cell.variant());
  }

  /** The cell's method before it was renamed, when its label still told its settings. */
  public String storedMethod(Cell cell) {
    return storedLabels.getOrDefault(cell.method(), cell.method());
  }

  private static void refuseCollisions(List<Cell> cells, UnaryOperator<Cell> relabel) {
    Map<String, Cell> taken = new HashMap<>();
    for (Cell cell : cells) {
      Cell other = taken.put(relabel.apply(cell).key(), cell);
      if (other != null) {
        throw new IllegalArgumentException(
            "'%s' and '%s' cannot share a label, as both ran on %s"
                .formatted(other.variant(), cell.variant(), cell.instance()));
      }
    }
  }
}
