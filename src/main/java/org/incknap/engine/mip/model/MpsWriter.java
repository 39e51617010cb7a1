package org.incknap.engine.mip.model;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;

/**
 * Writes free MPS. The objective has no constant, whose sign readers disagree on, and every
 * variable has a stated upper bound, as their default for integers differs too.
 */
final class MpsWriter {
  private final ModelFile model;
  private final IntegerProgram program;
  private final Writer out;
  private final boolean maximising;

  MpsWriter(ModelFile model, Writer out, boolean maximising) {
    this.model = model;
    this.out = out;
    this.maximising = maximising;
    program = model.program;
  }

  void write() throws IOException {
    if (!maximising) {
      out.write("* This minimises the negated value: a plan is worth minus the objective.\n");
    }
    model.writeLegend(out, "*");
    // Without FREE, CBC guesses from the columns in which the fields happen to start.
    out.write("NAME incknap FREE\n" + (maximising ? "OBJSENSE\n    MAX\n" : ""));
    out.write("ROWS\n N value\n");
    for (int row = 0; row < program.rows(); row++) {
      out.write(" L " + program.rowName(row) + "\n");
    }
    writeColumns();
    out.write("RHS\n");
    for (int row = 0; row < program.rows(); row++) {
      if (program.limit(row) != 0) {
        out.write(
            " rhs " + program.rowName(row) + " " + model.inRow(row, program.limit(row)) + "\n");
      }
    }
    out.write("BOUNDS\n");
    for (int x = 0; x < program.variables(); x++) {
      String type = program.upper(x) == 0 ? " FX" : " UP";
      out.write(type + " bound " + model.name(x) + " " + program.upper(x) + "\n");
    }
    out.write("ENDATA\n");
  }

  private void writeColumns() throws IOException {
    // The matrix is stored by rows; link each column's entries, in the order of their rows.
    int[] first = new int[program.variables()];
    int[] next = new int[program.entries()];
    int[] rowOf = new int[program.entries()];
    Arrays.fill(first, -1);
    for (int row = program.rows() - 1; row >= 0; row--) {
      for (int at = program.rowStart(row); at < program.rowStart(row + 1); at++) {
        rowOf[at] = row;
        next[at] = first[program.column(at)];
        first[program.column(at)] = at;
      }
    }
    out.write("COLUMNS\n");
    for (int x = 0; x < program.variables(); x++) {
      if (program.isInteger(x) && (x == 0 || !program.isInteger(x - 1))) {
        out.write(" marker 'MARKER' 'INTORG'\n");
      }
      String name = " " + model.name(x) + " ";
      out.write(name + "value " + model.value((maximising ? 1 : -1) * program.objective(x)) + "\n");
      for (int at = first[x]; at >= 0; at = next[at]) {
        String coefficient = model.inRow(rowOf[at], program.coefficient(at));
        out.write(name + program.rowName(rowOf[at]) + " " + coefficient + "\n");
      }
      if (program.isInteger(x) && !program.isInteger(x + 1)) {
        out.write(" marker 'MARKER' 'INTEND'\n");
      }
    }
  }
}
