package org.incknap.engine.mip.model;

import java.io.IOException;
import java.io.Writer;

/** Writes CPLEX's LP format, in the subset that other readers share. */
final class LpWriter {
  private static final int TERMS_PER_LINE = 6;

  private final ModelFile model;
  private final IntegerProgram program;
  private final Writer out;

  LpWriter(ModelFile model, Writer out) {
    this.model = model;
    this.out = out;
    program = model.program;
  }

  void write() throws IOException {
    model.writeLegend(out, "\\");
    out.write("Maximize\n value:");
    // Zeros too, so that every variable is known before the bounds name it.
    for (int x = 0; x < program.variables(); x++) {
      writeTerm(x, model.value(program.objective(x)), x);
    }
    out.write("\nSubject To\n");
    for (int row = 0; row < program.rows(); row++) {
      writeRow(row);
    }
    out.write("Bounds\n");
    for (int x = 0; x < program.variables(); x++) {
      if (!isBinary(x)) {
        out.write(" 0 <= " + model.name(x) + " <= " + program.upper(x) + "\n");
      }
    }
    out.write("Binaries\n");
    for (int x = 0; x < program.variables(); x++) {
      if (isBinary(x)) {
        out.write(" " + model.name(x) + "\n");
      }
    }
    out.write("End\n");
  }

  /** A fixed variable is not listed as binary, since some readers would then free it. */
  private boolean isBinary(int variable) {
    return program.isInteger(variable) && program.upper(variable) == 1;
  }

  private void writeRow(int row) throws IOException {
    out.write(" " + program.rowName(row) + ":");
    int start = program.rowStart(row);
    if (start == program.rowStart(row + 1)) {
      writeTerm(0, "0", 0);
    }
    for (int at = start; at < program.rowStart(row + 1); at++) {
      writeTerm(at - start, model.inRow(row, program.coefficient(at)), program.column(at));
    }
    out.write(" <= " + model.inRow(row, program.limit(row)) + "\n");
  }

  private void writeTerm(int position, String factor, int variable) throws IOException {
    if (position > 0 && position % TERMS_PER_LINE == 0) {
      out.write("\n ");
    }
    out.write(factor.startsWith("-") ? " - " + factor.substring(1) : " + " + factor);
    out.write(" " + model.name(variable));
  }
}
