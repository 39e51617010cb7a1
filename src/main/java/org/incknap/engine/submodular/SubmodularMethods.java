package org.incknap.engine.submodular;

import java.util.List;
import org.incknap.engine.search.MethodTable;
import org.incknap.engine.search.Workspace;

/** The methods for other functions. */
public final class SubmodularMethods {
  public static final MethodTable<Workspace> TABLE =
      new MethodTable<>("other functions", List.of());

  private SubmodularMethods() {}
}
