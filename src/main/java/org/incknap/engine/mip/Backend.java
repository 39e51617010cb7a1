package org.incknap.engine.mip;

/** The engines. This class names none of OR-Tools', so it loads without them. */
enum Backend {
  SCIP("scip", "SCIP", 1600),
  CP_SAT("cp-sat", "CP-SAT", 900),
  HIGHS("highs", "HiGHS", 700);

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
    OrTools.load();
    return switch (this) {
      case SCIP -> new ScipEngine();
      case CP_SAT -> new CpSatEngine();
      case HIGHS -> new HighsEngine(HighsApi.library());
    };
  }
}
