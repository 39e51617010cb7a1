package org.incknap.oracle.internal;

import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.LinearMatroid;
import org.incknap.oracle.ModularFunction;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.TransversalMatroid;

/**
 * The kinds of function, and what each can do. Code that differs by kind switches on this in an
 * expression without a default, so a new kind does not compile until every such place handles it.
 */
public enum FunctionKind {
  MODULAR(ModularFunction.class),
  LAMINAR(LaminarMatroid.class),
  GRAPHIC(GraphicMatroid.class),
  LINEAR(LinearMatroid.class),
  TRANSVERSAL(TransversalMatroid.class),
  COVERAGE(CoverageFunction.class),
  /** A user's own function. */
  BLACK_BOX(SetFunction.class);

  private final Class<? extends SetFunction> type;

  FunctionKind(Class<? extends SetFunction> type) {
    this.type = type;
  }

  /** The function's kind. A built-in function that is not listed here is a fault. */
  public static FunctionKind of(SetFunction function) {
    if (!(function instanceof BuiltInFunction)) {
      return BLACK_BOX;
    }
    for (FunctionKind kind : values()) {
      if (kind.type == function.getClass()) {
        return kind;
      }
    }
    throw new IllegalStateException("FunctionKind does not list " + function.getClass());
  }

  /** Whether adding all items through the incremental form is about as fast as reading them. */
  public boolean hasQuickForm() {
    return switch (this) {
      case MODULAR, LAMINAR, GRAPHIC, COVERAGE -> true;
      case LINEAR, TRANSVERSAL, BLACK_BOX -> false;
    };
  }

  /** How many items can be valued in one call, which no limit can stop, without a long overrun. */
  public int mostItemsValuedQuickly() {
    return switch (this) {
      // Elimination is cubic.
      case LINEAR -> 3000;
      case MODULAR, LAMINAR, GRAPHIC, TRANSVERSAL, COVERAGE, BLACK_BOX -> Integer.MAX_VALUE;
    };
  }

  /** Whether valuing a plan costs a long search for each item that depends on earlier ones. */
  public boolean searchesForDependentItems() {
    return switch (this) {
      case TRANSVERSAL -> true;
      case MODULAR, LAMINAR, GRAPHIC, LINEAR, COVERAGE, BLACK_BOX -> false;
    };
  }

  /** Whether the MIP model can state it without a reduction. */
  public boolean hasMipModel() {
    return switch (this) {
      case MODULAR, LAMINAR, GRAPHIC, TRANSVERSAL, COVERAGE -> true;
      case LINEAR, BLACK_BOX -> false;
    };
  }
}
