package org.incknap.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A table as data. Columns stand in the order in which they are first filled. */
public final class Table {
  private static final int MOST_KEY_COLUMNS = 5;

  private final String name;
  private final String title;
  private final String note;
  private final Set<Column> columns = new LinkedHashSet<>();
  private final List<Line> lines = new ArrayList<>();
  private String context = "";
  private int block;
  private boolean detail;

  /**
   * @param name the stem of its files
   * @param note says what the numbers mean
   */
  public Table(String name, String title, String note) {
    this.name = name;
    this.title = title;
    this.note = note.strip();
  }

  /** A heading, under that of a group of columns unless {@code group} is empty. */
  public record Column(String group, String name) {
    String flat() {
      return group.isEmpty() ? name : group + ": " + name;
    }
  }

  /** Neighbouring columns with one group heading. */
  record Span(String group, int first, int width) {}

  /** Which end of a column is best. */
  public enum Best {
    LEAST,
    GREATEST
  }

  public String name() {
    return name;
  }

  /** Names what the table belongs to, for wherever it stands alone. */
  public Table within(String context) {
    this.context = context;
    return this;
  }

  String title() {
    return title;
  }

  String caption() {
    return context.isEmpty() ? title : context + ". " + title;
  }

  String note() {
    return note;
  }

  /** Marks it as too long for the terminal, and as folded away in HTML. */
  public Table asDetail() {
    detail = true;
    return this;
  }

  public boolean isDetail() {
    return detail;
  }

  public boolean isEmpty() {
    return lines.isEmpty();
  }

  public Line addLine() {
    Line line = new Line(block);
    lines.add(line);
    return line;
  }

  /** Sets the lines that follow apart from those before. */
  public void startBlock() {
    block++;
  }

  /** Puts the best of the current block in bold, in each column with such a name or group. */
  public void boldDown(Best best, String... headings) {
    List<Line> current = lines.stream().filter(line -> line.block == block).toList();
    for (Column column : columns) {
      if (List.of(headings).contains(column.group().isEmpty() ? column.name() : column.group())) {
        embolden(best, current.stream().map(line -> new Place(line, column)).toList());
      }
    }
  }

  /** The columns that hold anything. */
  List<Column> columns() {
    return columns.stream()
        .filter(c -> lines.stream().anyMatch(line -> !line.get(c).equals(Entry.MISSING)))
        .toList();
  }

  List<Line> lines() {
    return lines;
  }

  /** How many of the first columns it takes to tell the lines apart. */
  int keyColumns() {
    List<Column> all = columns();
    int count = Math.min(1, all.size());
    while (count < Math.min(MOST_KEY_COLUMNS, all.size())
        && !tellLinesApart(all.subList(0, count))) {
      count++;
    }
    return count;
  }

  private boolean tellLinesApart(List<Column> keys) {
    return lines.stream().map(line -> keys.stream().map(line::get).toList()).distinct().count()
        == lines.size();
  }

  boolean isText(Column column) {
    return lines.stream().anyMatch(line -> line.get(column).isText());
  }

  boolean hasIntervals(Column column) {
    return lines.stream().anyMatch(line -> line.get(column).estimate().hasInterval());
  }

  boolean startsBlock(int line) {
    return line > 0 && lines.get(line).block != lines.get(line - 1).block;
  }

  /** The group headings from left to right; none if no column is in a group. */
  List<Span> spans() {
    List<Column> all = columns();
    List<Span> spans = new ArrayList<>();
    for (int first = 0, end = 1; end <= all.size(); end++) {
      if (end == all.size() || !all.get(end).group().equals(all.get(first).group())) {
        spans.add(new Span(all.get(first).group(), first, end - first));
        first = end;
      }
    }
    return spans.stream().allMatch(span -> span.group().isEmpty()) ? List.of() : spans;
  }

  /** Numbers that print alike tie; where all tie, none has won and none is bold. */
  private static void embolden(Best best, List<Place> places) {
    Comparator<Place> order = Comparator.comparingDouble(place -> place.entry().estimate().value());
    List<Place> ranked =
        places.stream()
            .filter(place -> place.entry().estimate().isKnown())
            .sorted(best == Best.LEAST ? order : order.reversed())
            .toList();
    boolean contest = ranked.stream().map(place -> place.entry().shown()).distinct().count() > 1;
    for (Place place : ranked) {
      if (contest && place.entry().shown().equals(ranked.get(0).entry().shown())) {
        place.line().entries.put(place.column(), place.entry().inBold());
      }
    }
  }

  private record Place(Line line, Column column) {
    Entry entry() {
      return line.get(column);
    }
  }

  /** One row. */
  public final class Line {
    private final Map<Column, Entry> entries = new HashMap<>();
    private final int block;

    private Line(int block) {
      this.block = block;
    }

    public Line put(String heading, Entry entry) {
      return put("", heading, entry);
    }

    public Line put(String group, String heading, Entry entry) {
      Column column = new Column(group, heading);
      columns.add(column);
      entries.put(column, entry);
      return this;
    }

    /** Puts the best of this line's entries in a group in bold. */
    public void boldAcross(Best best, String group) {
      Stream<Column> members = columns.stream().filter(column -> column.group().equals(group));
      embolden(best, members.map(column -> new Place(this, column)).toList());
    }

    Entry get(Column column) {
      return entries.getOrDefault(column, Entry.MISSING);
    }
  }
}
