package org.incknap.io.table.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.table.source.TableContext;
import org.incknap.io.table.source.TableSet;
import org.incknap.io.text.TableSource;
import org.incknap.util.Text;

/** Refuses a header whose columns are missing, doubled or in doubt, and has the rest explained. */
public final class HeaderCheck {
  private static final int OTHER_HEADINGS_SHOWN = 20;

  private static final String NAMES = "name names title titles projects items";

  private final Header header;
  private final TableSource source;
  private final TableContext input;
  private final SourceLocation row;
  private final RivalHeadings candidates;

  public HeaderCheck(Header header, TableSource source, TableContext input) {
    this.header = header;
    this.source = source;
    this.input = input;
    candidates = new RivalHeadings(header, source);
    row = source.place().at(header.line, 0);
  }

  public void run() {
    if (header.cells.isEmpty()) {
      throw row.error(
          "the " + (source.isSheet() ? "sheet" : "file") + " is empty",
          "give it a header row such as " + example());
    }
    if (header.has(Column.COVERS) && header.rank(Column.PROFIT) > Column.OWN_NAME) {
      header.matches.remove(Column.PROFIT);
    }
    if (header.index(Column.PERIOD) == header.index(Column.ID)) {
      header.matches.remove(Column.PERIOD);
    }
    // A folder's own tables may hold columns of any name and content, which are ignored.
    boolean asWritten = input.tables.has(TableSet.ITEMS) && header.hasOwnNames();
    if (!header.has(Column.ID)
        && header.schema.columns.contains(Column.ID)
        && (header.schema.refersToItems() || !asWritten)) {
      guessNames();
    }
    refuseAbsent();
    for (Column column : header.matches.keySet()) {
      candidates.refuseRival(column);
      candidates.refuseDoubtfulGuess(column);
    }
    HeaderNotes notes = new HeaderNotes(header, source, input);
    if (header.schema != TableSchema.PLAN) {
      notes.account();
    }
    if (!asWritten
        || !header.spare().isEmpty()
        || !input.tables.has(TableSet.PERIODS)
        || source.isSheet()) {
      notes.write(asWritten && input.tables.has(TableSet.PERIODS));
    }
  }

  /** The leftmost text column that tells most rows apart, or else the one that does so best. */
  private void guessNames() {
    int best = -1;
    double most = 0.49;
    for (int index : header.isOverridden(Column.ID) ? List.<Integer>of() : header.spare()) {
      Heading heading = Heading.of(header.cells.get(index));
      boolean other =
          ConditionHeadings.named(heading) != null
              || Heading.isAmong(heading.plain(), "group from to vector slots covers")
              || Heading.isAmong(heading.lastWord(), RivalHeadings.TIMES)
              || source.isHiddenColumn(index);
      double share = other ? 0 : Math.min(0.75, candidates.sample().distinctShare(index));
      // A heading that says so needs no variety below it.
      share =
          share > 0 && Heading.isAmong(heading.lastWord(), NAMES) ? Math.max(share, 0.5) : share;
      if (share > most) {
        best = index;
        most = share;
      }
    }
    if (best >= 0) {
      header.offer(Column.ID, best, Column.BY_CONTENT);
    }
  }

  private void refuseAbsent() {
    boolean conditionsElsewhere =
        input.tables.has(TableSet.CONDITIONS) || input.tables.has(TableSet.PREREQUISITES);
    for (Column column : header.schema.columns) {
      boolean shared =
          header.schema.shares(column) || (column.isCondition() && conditionsElsewhere);
      if (!shared && !header.has(column) && !header.choice(column).isEmpty()) {
        throw absent(Text.quoted(header.choice(column)), "correct --column " + column.label());
      } else if (!shared || header.rank(column) == Column.CHOSEN) {
        input.columnsSought.add(column.label());
      }
    }
    for (int k = 0; k < header.resources.size(); k++) {
      if (header.resources.get(k) < 0) {
        throw absent(
            Text.quoted(input.settings.resources().get(k).heading()) + ", or more than one,",
            "correct --resource, in which a position such as @3 may stand for a heading");
      }
    }
    if (!header.isComplete() && !lacksOnlyIdleWeights()) {
      Column missing = Objects.requireNonNullElse(header.missing(), header.schema.columns.get(0));
      String label = missing.label();
      List<Integer> amounts =
          missing == Column.PROFIT || missing == Column.WEIGHT || missing == Column.CAPACITY
              ? candidates.amounts(missing)
              : List.of();
      String option =
          header.schema == TableSchema.PLAN
              ? ""
              : ", or name the column with " + candidates.options(missing, amounts);
      throw absent("'" + label + "'", "use a header row such as " + example() + option);
    }
  }

  /**
   * Resources can do without weights, unless there are capacities and a column that may be them.
   */
  private boolean lacksOnlyIdleWeights() {
    return header.missing() == Column.WEIGHT
        && input.hasResources()
        && input.settings.schedule() == null
        && (!input.hasOwnCapacities()
            || header.isOverridden(Column.WEIGHT)
            || (header.resources.isEmpty() && candidates.amounts(Column.WEIGHT).isEmpty()));
  }

  /** Shows every heading over numbers, as one of those is most likely meant. */
  private BadInput absent(String column, String remedy) {
    List<String> shown = new ArrayList<>();
    int others = 0;
    for (int index = 0; index < header.cells.size(); index++) {
      String cell = header.cells.get(index);
      if (!cell.isEmpty()
          && (candidates.sample().isNumeric(index) || others++ < OTHER_HEADINGS_SHOWN)) {
        shown.add(Text.quotedName(cell));
      }
    }
    String rest =
        others > OTHER_HEADINGS_SHOWN
            ? " and " + (others - OTHER_HEADINGS_SHOWN) + " more without numbers"
            : "";
    return row.error(
        "there is no column " + column + " among " + String.join(", ", shown) + rest, remedy);
  }

  private String example() {
    return header.schema.columns.stream()
        .limit(3)
        .map(Column::label)
        .collect(Collectors.joining(","));
  }
}
