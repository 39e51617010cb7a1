package org.incknap.io.table.header;

import java.util.ArrayList;
import java.util.List;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.table.source.TableContext;
import org.incknap.io.text.TableSource;
import org.incknap.util.Text;

/** Tells the user how a header was understood, and how to have it understood otherwise. */
final class HeaderNotes {
  private static final int IGNORED_SHOWN = 12;

  private final Header header;
  private final TableSource source;
  private final TableContext input;

  HeaderNotes(Header header, TableSource source, TableContext input) {
    this.header = header;
    this.source = source;
    this.input = input;
  }

  /** A structure is no surprise in a whole folder whose columns have their own names. */
  void write(boolean structureIsMeant) {
    noteGuesses();
    for (Column column : header.matches.keySet()) {
      if (source.isHiddenColumn(header.index(column))) {
        input.note(
            place(header.index(column)),
            "this column is hidden, but is taken as the "
                + column.label()
                + "; --column "
                + column.label()
                + "=HEADING takes another");
      }
      if (header.schema == TableSchema.ITEMS
          && !structureIsMeant
          && column.isStructure()
          && column != Column.TO
          && header.rank(column) != Column.CHOSEN) {
        noteStructure(column);
      }
    }
  }

  /** Records every column of the table, taken or not. */
  void account() {
    String table = header.schema == TableSchema.ITEMS ? "" : header.schema.tableName() + ": ";
    boolean plain = header.schema != TableSchema.ITEMS && header.hasOwnNames();
    if (plain) {
      input.account.columns.add(
          table + String.join(", ", header.matches.keySet().stream().map(Column::label).toList()));
    }
    for (Column column : plain ? List.<Column>of() : header.matches.keySet()) {
      int index = header.index(column);
      input.account.columns.add(
          table
              + column.label()
              + " is "
              + Text.quotedName(header.heading(column))
              + ", "
              + source.place().at(0, index + 1).position());
    }
    for (int index : header.resources) {
      input.account.columns.add(
          "a resource is "
              + Text.quotedName(header.cells.get(index))
              + ", "
              + source.place().at(0, index + 1).position());
    }
    if (!header.spare().isEmpty()) {
      input.account.columns.add(
          table
              + "ignored "
              + String.join(
                  ", ",
                  header.spare().stream()
                      .map(index -> Text.quotedName(header.cells.get(index)))
                      .toList()));
    }
  }

  private void noteGuesses() {
    List<String> remarks = new ArrayList<>();
    for (Column column : header.matches.keySet()) {
      if (header.rank(column) > Column.OWN_NAME) {
        remarks.add(column.label() + " is " + Text.quoted(header.heading(column)));
      }
    }
    boolean guessed = !remarks.isEmpty();
    List<String> ignored = new ArrayList<>();
    for (int index : header.spare()) {
      ignored.add(Text.quoted(header.cells.get(index)));
    }
    if (header.schema == TableSchema.PLAN && !guessed) {
      return;
    } else if (!ignored.isEmpty()) {
      int more = ignored.size() - IGNORED_SHOWN;
      remarks.add(
          "ignored "
              + String.join(", ", more > 0 ? ignored.subList(0, IGNORED_SHOWN) : ignored)
              + (more > 0 ? " and " + more + " more" : ""));
    }
    if (!remarks.isEmpty()) {
      boolean offer = guessed && !ignored.isEmpty() && header.schema != TableSchema.PLAN;
      input.note(
          source.place(),
          String.join(", ", remarks) + (offer ? "; --column NAME=HEADING chooses otherwise" : ""));
    }
  }

  private void noteStructure(Column column) {
    String heading = Text.quoted(header.heading(column));
    String meaning;
    if (column == Column.FROM) {
      meaning =
          heading
              + " and "
              + Text.quoted(header.heading(Column.TO))
              + " make the items the edges of a graph, in which one that closes a cycle earns nothing";
    } else if (column == Column.GROUP) {
      meaning = heading + " makes groups, in which only so many items earn anything";
    } else {
      meaning = heading + " is taken as a structure, so the items' worth does not simply add up";
    }
    String undo =
        column == Column.FROM
            ? "--column from= --column to= ignores them"
            : "--column " + column.label() + "= ignores it";
    input.note(place(header.index(column)), meaning + "; " + undo);
  }

  private SourceLocation place(int index) {
    return source.place().at(header.line, index + 1);
  }
}
