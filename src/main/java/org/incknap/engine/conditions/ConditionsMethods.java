package org.incknap.engine.conditions;

import java.util.List;
import org.incknap.engine.search.MethodTable;
import org.incknap.engine.search.Workspace;

/** The methods for conditions. */
public final class ConditionsMethods {
  public static final MethodTable<Workspace> TABLE = new MethodTable<>("conditions", List.of());

  private ConditionsMethods() {}
}
