package org.incknap.engine.mip.model;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.incknap.model.Instance;
import org.incknap.oracle.internal.FunctionKind;
import org.incknap.util.Text;

/**
 * A {@link Formulation} as a file for other solvers. The objective is in the user's units and the
 * rows are in whole numbers unless those are huge, all written exactly. Names hold numbers only, so
 * no id can damage them: x_I_T is 1 if the I-th item is held in period T, and comments give each
 * item's id.
 */
public final class ModelFile {
  /** The formats that every solver reads. */
  public enum Syntax {
    /** CPLEX's LP format. */
    LP,
    /** Free MPS. It minimises the negated value, as MPS has no sense that every reader obeys. */
    MPS,
    /** Free MPS that maximises through OBJSENSE, a section that CBC 2.10 ignores. */
    MPS_MAXIMISING
  }

  private static final long HEAP_BYTES_PER_ENTRY = 60;
  private static final long MOST_ENTRIES = 1 << 28;
  // Readers have line buffers of a few hundred characters.
  private static final int COMMENT_WIDTH = 200;

  // HiGHS refuses a coefficient of 16 digits, and tolerances lose their meaning well before.
  private static final int MOST_DIGITS = 9;
  private static final int SCALED_DIGITS = 6;

  private final Instance original;
  private final IntUnaryOperator originalItem;
  private final Formulation formulation;
  private final int[] decimalsOfRow;
  final IntegerProgram program;

  private ModelFile(Instance original, Instance modelled, IntUnaryOperator originalItem) {
    this.original = original;
    this.originalItem = originalItem;
    FunctionKind kind = FunctionKind.of(modelled.function());
    if (!kind.hasMipModel()) {
      throw new IllegalArgumentException(
          "there is no compact MIP model of a "
              + kind.name().toLowerCase(Locale.ROOT).replace('_', '-')
              + " function, unless it is all-or-nothing and without conditions");
    }
    formulation = new Formulation(modelled);
    long entries = formulation.entries();
    if (entries > Math.min(MOST_ENTRIES, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_ENTRY)) {
      throw new IllegalArgumentException(
          "the model would have about "
              + entries
              + " nonzeros, too many for "
              + (entries > MOST_ENTRIES ? "a MIP solver" : "this Java heap (java -Xmx)"));
    }
    program = formulation.build(() -> false).orElseThrow();
    if (formulation.decisions() == 0) {
      // Readers refuse a model without a variable or a row.
      program.addEntry(program.addContinuous(0, 1), 1);
      program.endRow("nothing", 0);
    }
    decimalsOfRow = new int[program.rows()];
    for (int row = 0; row < decimalsOfRow.length; row++) {
      int digits = BigDecimal.valueOf(program.magnitudes(row).max().orElse(0)).precision();
      decimalsOfRow[row] = digits > MOST_DIGITS ? digits - SCALED_DIGITS : 0;
    }
  }

  /**
   * The model of an instance as it is.
   *
   * @throws IllegalArgumentException if its function has no model, or the model is too large
   */
  public static ModelFile of(Instance instance) {
    return new ModelFile(instance, instance, item -> item);
  }

  /** The model on the items that a reduction kept, in rising order. They keep their numbers. */
  public static ModelFile ofReduced(Instance instance, int[] kept) {
    return new ModelFile(instance, instance.modularization(kept), k -> kept[k]);
  }

  public int variables() {
    return program.variables();
  }

  public int rows() {
    return program.rows();
  }

  public void write(Writer out, Syntax syntax) throws IOException {
    if (syntax == Syntax.LP) {
      new LpWriter(this, out).write();
    } else {
      new MpsWriter(this, out, syntax == Syntax.MPS_MAXIMISING).write();
    }
  }

  String name(int variable) {
    if (variable >= formulation.decisions()) {
      return "y_" + (variable - formulation.decisions() + 1);
    }
    int item = originalItem.applyAsInt(formulation.item(variable));
    return "x_" + (item + 1) + "_" + (formulation.period(variable) + 1);
  }

  /** An amount of the objective in the user's units. */
  String value(long stored) {
    return original.units().value(stored).toPlainString();
  }

  /** A coefficient or the limit of a row, divided by the row's power of ten. */
  String inRow(int row, long stored) {
    return decimalsOfRow[row] == 0
        ? Long.toString(stored)
        : BigDecimal.valueOf(stored, decimalsOfRow[row]).stripTrailingZeros().toPlainString();
  }

  /** Explains the names in comments that begin with {@code mark}. */
  void writeLegend(Writer out, String mark) throws IOException {
    out.write(mark + " x_I_T is 1 if item I is held in period T. Both count from 1.\n");
    for (int item : formulation.items().map(originalItem).toArray()) {
      String id = Text.json(original.id(item));
      for (int at = 0; at < id.length(); at += COMMENT_WIDTH) {
        String part = id.substring(at, Math.min(id.length(), at + COMMENT_WIDTH));
        out.write(mark + " item " + (item + 1) + " " + part + "\n");
      }
    }
  }
}
