package org.incknap.io.table.header;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.text.TableSource;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/**
 * The other columns that could be meant by a heading. Where there are any, the user must choose.
 */
final class RivalHeadings {
  static final String TIMES = "year yr fy date quarter month phase";

  private static final int OPTIONS_SHOWN = 6;

  /** Synonyms that as often stand for something else, as for the length of a road. */
  private static final String LOOSE_SYNONYMS = "length size score";

  private final Header header;
  private final TableSource source;
  private final SourceLocation row;
  private @Nullable ColumnSample sample;

  RivalHeadings(Header header, TableSource source) {
    this.header = header;
    this.source = source;
    row = source.place().at(header.line, 0);
  }

  void refuseRival(Column column) {
    Header.Match match = Objects.requireNonNull(header.matches.get(column));
    // Names and labels change no answer, so the first of Quarter and Date will do.
    boolean label =
        column == Column.ID || (column == Column.PERIOD && !header.schema.refersToItems());
    if (match.rival() < 0 || (label && match.rank() > Column.OWN_NAME)) {
      return;
    }
    String second = header.cells.get(match.rival());
    if (isRepeated(column, match)) {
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
                          + optionsForRepeats(Header.Match::index)
                          + " or "
                          + optionsForRepeats(Header.Match::rival)));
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

  /** Headings are often repeated together, and one option alone would then not do. */
  private String optionsForRepeats(ToIntFunction<Header.Match> position) {
    StringJoiner options = new StringJoiner(" ");
    header.matches.forEach(
        (column, match) -> {
          if (isRepeated(column, match)) {
            options.add(header.option(column, position.applyAsInt(match)));
          }
        });
    return options.toString();
  }

  private boolean isRepeated(Column column, Header.Match match) {
    return match.rival() >= 0
        && (match.rank() <= Column.OWN_NAME
            || header.heading(column).equalsIgnoreCase(header.cells.get(match.rival())));
  }

  void refuseDoubtfulGuess(Column column) {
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

  private boolean isLoose(Column column) {
    return header.rank(column) > Column.SYNONYM
        && Heading.isAmong(Heading.of(header.heading(column)).withoutUnit(), LOOSE_SYNONYMS);
  }

  /** The spare columns of numbers that could be this amount. */
  List<Integer> amounts(Column column) {
    return header.spare().stream()
        .filter(
            index ->
                sample().isNumeric(index)
                    && mayBeAmount(column, Heading.of(header.cells.get(index)), index))
        .toList();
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
  String options(Column column, List<Integer> candidates) {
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

  ColumnSample sample() {
    if (sample == null) {
      sample = new ColumnSample(source, header);
    }
    return sample;
  }
}
