package org.incknap.engine.mip.model;

import it.unimi.dsi.fastutil.ints.IntList;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.TransversalMatroid;
import org.incknap.oracle.internal.FunctionKind;

/**
 * States a function in a program: variables and rows whose greatest earning, for any whole x, is
 * the function's value of the items held.
 */
interface FunctionModel {
  /** For a function that is in the objective of the x variables. */
  FunctionModel NONE =
      new FunctionModel() {
        @Override
        public long variables() {
          return 0;
        }

        @Override
        public long entries() {
          return 0;
        }

        @Override
        public void addPeriod(IntegerProgram program, int firstHeld, long delta) {}
      };

  /** The model of the function on these items. */
  static FunctionModel of(SetFunction function, int[] items) {
    FunctionKind kind = FunctionKind.of(function);
    return switch (kind) {
      case MODULAR -> NONE;
      case COVERAGE -> new CoverageModel((CoverageFunction) function, items);
      case LAMINAR -> new LaminarModel((LaminarMatroid) function, items);
      case TRANSVERSAL -> new TransversalModel((TransversalMatroid) function, items);
      case GRAPHIC -> new GraphicModel((GraphicMatroid) function, items);
      case LINEAR, BLACK_BOX -> throw new IllegalStateException(kind + " has no MIP model");
    };
  }

  /** The variables that one period adds. */
  long variables();

  /** At least the nonzeros that one period adds. */
  long entries();

  /** Adds one period, in which the model's k-th item has the x variable {@code firstHeld + k}. */
  void addPeriod(IntegerProgram program, int firstHeld, long delta);

  /**
   * Appends the best values of the variables that {@link #addPeriod} adds, given those of the x. A
   * model that has only continuous variables may leave them to the solver.
   */
  default void extendStart(IntList values, int firstHeld) {}
}
