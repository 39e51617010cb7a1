package org.incknap.engine.conditions.problem;

import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.LinearMatroid;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.TransversalMatroid;
import org.incknap.oracle.internal.FunctionKind;

/** What the solver knows of a function beyond its values. Immutable. */
public sealed interface FunctionShape permits FunctionShape.Plain, CoverRows, MatroidSlots {
  /** The shapes that need no tables. */
  enum Plain implements FunctionShape {
    ADDITIVE,
    OPAQUE
  }

  /** Whether a linear program values every schedule exactly. */
  default boolean isLinear() {
    return this instanceof MatroidSlots slots ? slots.exact : this != Plain.OPAQUE;
  }

  static FunctionShape of(SetFunction function) {
    return switch (FunctionKind.of(function)) {
      case MODULAR -> Plain.ADDITIVE;
      case BLACK_BOX -> Plain.OPAQUE;
      case COVERAGE -> CoverRows.of((CoverageFunction) function);
      case LAMINAR ->
          CoverRows.ofSubstitutes((LaminarMatroid) function)
              .orElseGet(() -> MatroidSlots.of((LaminarMatroid) function));
      case GRAPHIC -> MatroidSlots.of((GraphicMatroid) function);
      case LINEAR -> MatroidSlots.of((LinearMatroid) function);
      case TRANSVERSAL -> MatroidSlots.of((TransversalMatroid) function);
    };
  }
}
