package org.incknap.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.NumberStyle;
import org.incknap.io.text.TextFile;

/** One act of reading: its options, and what its files have shown of how they write numbers. */
public final class ReadContext {
  public final ReadSettings settings;

  /** The tables of the instance folder, if it is one. */
  final List<Path> tables;

  /** The columns of the tables read so far. */
  public final Set<Column> columnsSought = EnumSet.noneOf(Column.class);

  private final List<NumberStyle> styles = new ArrayList<>();

  public ReadContext(ReadSettings settings, List<Path> tables) {
    this.settings = settings;
    this.tables = tables;
  }

  public TextFile open(Path path) {
    return new TextFile(path, settings);
  }

  NumberStyle newStyle(char separator) {
    NumberStyle style = new NumberStyle(separator, settings, styles);
    styles.add(style);
    return style;
  }

  /** A column of a public format, where a point is a decimal mark as in a comma-separated file. */
  public NumberColumn plainNumbers(TextFile file, String what) {
    return new NumberColumn(file.place().under(what), newStyle(','));
  }

  public void note(SourceLocation place, String remark) {
    settings.note(place, remark);
  }
}
