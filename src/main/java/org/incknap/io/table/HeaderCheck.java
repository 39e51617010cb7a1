package org.incknap.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.text.TableSource;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** Refuses a header whose columns are missing, doubled or in doubt, and has the rest explained. */
final class HeaderCheck {
  private static final int OTHER_HEADINGS_SHOWN = 20;
  private static final int OPTIONS_SHOWN = 6;

  private static final String NAMES = "name names title titles projects items";
  private static final String TIMES = "year yr fy date quarter month phase";

  /** Synonyms that as often stand for something else, as for the length of a road. */
  private static final String LOOSE_SYNONYMS = "length size score";

  private final Header header;
  private final TableSource source;
  private final ReadContext input;
  private final SourceLocation row;
  private @Nullable ColumnSample sample;

  HeaderCheck(Header header, TableSource source, ReadContext input) {
    this.header = header;
    this.source = source;
    this.input = input;
    row = source.place().at(header.line, 0);
  }

  void run() {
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
      refuseRival(column);
      refuseDoubtfulGuess(column);
    }
    if (header.schema != TableSchema.PLAN) {
      new HeaderNotes(header, source, input).account();
    }
    if (!asWritten
        || !header.spare().isEmpty()
        || !input.tables.has(TableSet.PERIODS)
        || source.isSheet()) {
      new HeaderNotes(header, source, input).write(asWritten && input.tables.has(TableSet.PERIODS));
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
              || Heading.isAmong(heading.lastWord(), TIMES)
              || source.isHiddenColumn(index);
      double share = other ? 0 : Math.min(0.75, sample().distinctShare(index));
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
        input.columnsSought.add(column);
      }
    }
    for (int k = 0; k < header.resources.size(); k++) {
      if (header.resources.get(k) < 0) {
        throw absent(
            Text.quoted(input.settings.resources().get(k).heading()) + ", or more than one,",
            "correct --resource, in which a position such as @3 may stand for a heading");
      }
    }
    if (!header.isComplete() && !(header.missing() == Column.WEIGHT && input.needsNoWeights())) {
      Column missing = Objects.requireNonNullElse(header.missing(), header.schema.columns.get(0));
      String label = missing.label();
      List<Integer> amounts =
          missing == Column.PROFIT || missing == Column.WEIGHT || missing == Column.CAPACITY
              ? amounts(missing)
              : List.of();
      String option =
          header.schema == TableSchema.PLAN
              ? ""
              : ", or name the column with " + options(missing, amounts);
      throw absent("'" + label + "'", "use a header row such as " + example() + option);
    }
  }

  /** Shows every heading over numbers, as one of those is most likely meant. */
  private BadInput absent(String column, String remedy) {
    List<String> shown = new ArrayList<>();
    int others = 0;
    for (int index = 0; index < header.cells.size(); index++) {
      String cell = header.cells.get(index);
      if (!cell.isEmpty() && (sample().isNumeric(index) || others++ < OTHER_HEADINGS_SHOWN)) {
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

  private void refuseRival(Column column) {
    Header.Match match = Objects.requireNonNull(header.matches.get(column));
    // Names and labels change no answer, so the first of Quarter and Date will do.
    boolean label =
        column == Column.ID || (column == Column.PERIOD && !header.schema.refersToItems());
    if (match.rival() < 0 || (label && match.rank() > Column.OWN_NAME)) {
      return;
    }
    String second = header.cells.get(match.rival());
    if (match.rank() <= Column.OWN_NAME || header.heading(column).equalsIgnoreCase(second)) {
      throw row.at(header.line, match.rival() + 1)
          .error(
              "duplicate column "
                  + Text.quoted(second)
                  + ", first in column "
                  + (match.index() + 1),
              "remove or rename one"
                  + (header.schema == TableSchema.PLAN
                      ? ""
                      : ", or choose by position with "
                          + header.option(column, match.index())
                          + " or "
                          + header.option(column, match.rival())));
    }
    Set<Integer> rivals = new LinkedHashSet<>(List.of(match.rival()));
    for (int index : header.spare()) {
      if (column.rank(Heading.of(header.cells.get(index))) == match.rank()) {
        rivals.add(index);
      }
    }
    if (match.rank() == Column.LAST_WORD || isLoose(column)) {
      rivals.addAll(amounts(column));
    }
    throw doubt(column, List.copyOf(rivals));
  }

  private boolean isLoose(Column column) {
    return header.rank(column) > Column.SYNONYM
        && Heading.isAmong(Heading.of(header.heading(column)).withoutUnit(), LOOSE_SYNONYMS);
  }

  /** The spare columns of numbers that could be this amount. */
  private List<Integer> amounts(Column column) {
    return header.spare().stream()
        .filter(
            index ->
                sample().isNumeric(index)
                    && mayBeAmount(column, Heading.of(header.cells.get(index)), index))
        .toList();
  }

  private boolean isCondition(Heading heading, int index) {
    Column column = ConditionHeadings.named(heading);
    if (column == Column.EARLIEST || column == Column.LATEST) {
      return sample().holdsPeriods(index);
    }
    return column == Column.CHOICE
        || column == Column.REQUIRES
        || (column != null
            && sample().cells(index).stream()
                .allMatch(cell -> ConditionWords.isYes(cell) || ConditionWords.isNo(cell)));
  }

  /** An option for each of the first candidates, those with the likeliest last words first. */
  private String options(Column column, List<Integer> candidates) {
    String named =
        candidates.stream()
            .sorted(
                Comparator.comparingInt(
                    index -> column.rankOfWord(Heading.of(header.cells.get(index)).lastWord())))
            .limit(OPTIONS_SHOWN)
            .map(index -> header.option(column, index))
            .collect(Collectors.joining(" or "));
    return "--column " + column.label() + "=HEADING" + (named.isEmpty() ? "" : ", as in " + named);
  }

  private void refuseDoubtfulGuess(Column column) {
    boolean lastWord = header.rank(column) == Column.LAST_WORD;
    List<Integer> rivals = new ArrayList<>();
    for (int index : lastWord || isLoose(column) ? header.spare() : List.<Integer>of()) {
      Heading heading = Heading.of(header.cells.get(index));
      boolean named = column.rankOfWord(heading.lastWord()) <= Column.SYNONYM;
      if ((named || (lastWord && mayBeAmount(column, heading, index)))
          && sample().isNumeric(index)) {
        rivals.add(index);
      }
    }
    if (!rivals.isEmpty()) {
      throw doubt(
          column, Stream.concat(rivals.stream(), amounts(column).stream()).distinct().toList());
    }
  }

  /** Not a reference number, a year, a condition, or a cost when a profit is sought. */
  private boolean mayBeAmount(Column column, Heading heading, int index) {
    String last = heading.lastWord();
    Column opposite = column == Column.PROFIT ? Column.WEIGHT : Column.PROFIT;
    boolean time =
        Heading.isAmong(last, TIMES)
            && (heading.plain().equals(last) || sample().holdsYears(index));
    return !time
        && !last.isEmpty()
        && !heading.isIdentifier()
        && !heading.plain().startsWith("unnamed")
        && !isCondition(heading, index)
        && (column == Column.CAPACITY || opposite.rankOfWord(last) > Column.SYNONYM);
  }

  private BadInput doubt(Column column, List<Integer> rivals) {
    StringJoiner others = new StringJoiner(", ");
    rivals.forEach(index -> others.add(Text.quotedName(header.cells.get(index))));
    String candidates = Text.quotedName(header.heading(column)) + " and " + others;
    return row.at(header.line, rivals.get(0) + 1)
        .error(
            (rivals.size() == 1 ? "both " : "any of ")
                + candidates
                + " may be the "
                + column.label(),
            header.schema == TableSchema.PLAN
                ? "remove or rename one"
                : "choose with "
                    + options(
                        column,
                        Stream.concat(Stream.of(header.index(column)), rivals.stream()).toList()));
  }

  private ColumnSample sample() {
    if (sample == null) {
      sample = new ColumnSample(source, header);
    }
    return sample;
  }
}
