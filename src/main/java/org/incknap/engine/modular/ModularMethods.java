package org.incknap.engine.modular;

import java.util.List;
import org.incknap.engine.search.MethodTable;
import org.incknap.engine.search.Workspace;

/** The methods for profits that add up. */
public final class ModularMethods {
  public static final MethodTable<Workspace> TABLE =
      new MethodTable<>("profits that add up", List.of());

  private ModularMethods() {}
}
