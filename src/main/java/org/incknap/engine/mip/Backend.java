package org.incknap.engine.mip;

/** The engines. This class names none of OR-Tools', so it loads without them. */
public enum Backend {
  SCIP("scip", "SCIP", 1600),
  CP_SAT("cp-sat", "CP-SAT", 900),
  HIGHS("highs", "HiGHS", 700);

  /** Where the engines come from. */
  public interface Library {
    /** Throws a {@link LinkageError} or a runtime exception if a part of it is missing. */
    Engine load(Backend backend);
  }

  // By name, since a build without OR-Tools leaves that package out.
  private static final String LIBRARY = "org.incknap.engine.mip.ortools.OrTools";

  final String solverName;
  final String title;

  /** About the least memory that the engine takes for each nonzero of the model. */
  final long bytesPerEntry;

  Backend(String solverName, String title, long bytesPerEntry) {
    this.solverName = solverName;
    this.title = title;
    this.bytesPerEntry = bytesPerEntry;
  }

  /** Throws a {@link LinkageError} or a runtime exception if OR-Tools is missing. */
  Engine load() {
    try {
      return Class.forName(LIBRARY)
          .asSubclass(Library.class)
          .getConstructor()
          .newInstance()
          .load(this);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this build of incknap was made without it", e);
    }
  }
}
