package org.incknap.engine.function;

import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.LinearMatroid;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.TransversalMatroid;
import org.incknap.oracle.internal.FunctionKind;

/** What the engine knows of a function beyond its values. Immutable. */
public sealed interface FunctionStructure
    permits FunctionStructure.Plain, CoverageRows, SlotMatroid {
  /** The structures that need no tables. */
  enum Plain implements FunctionStructure {
    ADDITIVE,
    OPAQUE
  }

  /**
   * The structure on these items, which are ascending. The others count as worth nothing. It is
   * opaque if the run stops meanwhile.
   */
  static FunctionStructure of(SetFunction function, int[] items, WorkMeter meter) {
    FunctionStructure structure = read(function, items, meter);
    return structure != Plain.ADDITIVE && meter.spend(0) ? Plain.OPAQUE : structure;
  }

  private static FunctionStructure read(SetFunction function, int[] items, WorkMeter meter) {
    return switch (FunctionKind.of(function)) {
      case MODULAR -> Plain.ADDITIVE;
      case BLACK_BOX -> Plain.OPAQUE;
      case COVERAGE -> CoverageRows.of((CoverageFunction) function, items, meter);
      case LAMINAR -> ofLaminar((LaminarMatroid) function, items, meter);
      case GRAPHIC -> SlotMatroid.of((GraphicMatroid) function, items, meter);
      case LINEAR -> SlotMatroid.of((LinearMatroid) function, items, meter);
      case TRANSVERSAL -> SlotMatroid.of((TransversalMatroid) function, items, meter);
    };
  }

  private static FunctionStructure ofLaminar(LaminarMatroid matroid, int[] items, WorkMeter meter) {
    SlotMatroid groups = SlotMatroid.of(matroid, items, meter);
    return CoverageRows.areSubstitutes(groups)
        ? CoverageRows.ofSubstitutes(groups, items, meter)
        : groups;
  }

  /** Whether a linear program values every schedule exactly. */
  default boolean isLinear() {
    return this != Plain.OPAQUE;
  }

  /** The length of a pass over its tables. */
  default long entries() {
    return 0;
  }

  /** A random item whose gain depends on this one; it may be the item itself. */
  default int rival(int item, FastRandom random) {
    return item;
  }
}
