package org.incknap.io;

import org.incknap.util.Text;

/** Where something stands in the input. Lines and columns count from 1; 0 means unknown. */
record Place(String file, int line, int column, String heading) {
  static Place of(Object file) {
    return new Place(Text.printable(file.toString()), 0, 0, "");
  }

  Place at(int line, int column) {
    return new Place(file, line, column, heading);
  }

  Place under(String heading) {
    return new Place(file, line, column, Text.printable(heading));
  }

  InputException error(String cause, String remedy) {
    return new InputException(this + ": " + cause + "; " + remedy);
  }

  InputException truncated(String cause) {
    return error(cause, "the file seems truncated, so fetch it again or correct its counts");
  }

  @Override
  public String toString() {
    return file
        + (line > 0 ? ", line " + line : "")
        + (column > 0 ? ", column " + column : "")
        + (heading.isEmpty() ? "" : " (" + heading + ")");
  }
}
