package org.incknap.engine.knapsack;

import java.util.List;
import org.incknap.engine.search.MethodTable;
import org.incknap.engine.search.Workspace;

/** The methods for one period. */
public final class KnapsackMethods {
  public static final MethodTable<Workspace> TABLE = new MethodTable<>("one period", List.of());

  private KnapsackMethods() {}
}
