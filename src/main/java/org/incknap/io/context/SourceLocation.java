package org.incknap.io.context;

import org.incknap.util.Text;

/** Where something stands in the input. Lines and columns count from 1; 0 means unknown. */
public record SourceLocation(String file, int line, int column, String heading) {
  public static SourceLocation of(Object file) {
    return new SourceLocation(Text.printable(file.toString()), 0, 0, "");
  }

  public SourceLocation at(int line, int column) {
    return new SourceLocation(file, line, column, heading);
  }

  public SourceLocation under(String heading) {
    return new SourceLocation(file, line, column, Text.printable(heading));
  }

  public BadInput error(String cause, String remedy) {
    return new BadInput(this + ": " + cause + "; " + remedy);
  }

  public BadInput truncated(String cause) {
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
