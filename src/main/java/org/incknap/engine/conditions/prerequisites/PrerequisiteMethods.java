package org.incknap.engine.conditions.prerequisites;

import java.util.List;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.search.MethodRow;

/** The rows of the conditions' table that rest on prerequisites. */
public final class PrerequisiteMethods {
  public static final List<MethodRow<ConditionsWorkspace>> ROWS = List.of();

  private PrerequisiteMethods() {}
}
