package org.incknap.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** One act of reading: its options, and what its files have shown of how they write numbers. */
final class Input {
  final ReadOptions.Settings settings;

  /** The columns of the tables read so far. */
  final Set<Column> columnsSought = EnumSet.noneOf(Column.class);

  private final List<NumberStyle> styles = new ArrayList<>();

  Input(ReadOptions options) {
    settings = options.settings;
  }

  TextFile open(Path path) {
    return TextFile.open(path, this);
  }

  NumberStyle newStyle(char separator) {
    NumberStyle style = new NumberStyle(separator, this, styles);
    styles.add(style);
    return style;
  }

  /** A column of a public format, where a point is a decimal mark as in a comma-separated file. */
  NumberColumn plainNumbers(TextFile file, String what) {
    return new NumberColumn(file.place().under(what), newStyle(','));
  }

  void note(Place place, String remark) {
    settings.listener.accept(place + ": " + remark);
  }
}
