package org.incknap.engine.anytime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.incknap.engine.conditions.ConditionsMethods;
import org.incknap.engine.knapsack.KnapsackMethods;
import org.incknap.engine.modular.ModularMethods;
import org.incknap.engine.presolve.Presolve;
import org.incknap.engine.run.Run;
import org.incknap.engine.search.MethodRow;
import org.incknap.engine.search.MethodTable;
import org.incknap.engine.submodular.SubmodularMethods;

/** Every method of {@code auto} and {@code exact}, for people to read. */
public final class MethodCatalogue {
  /**
   * A name, which means one idea in every table that has it.
   *
   * @param where the instances to which it applies
   */
  public record Description(String name, String where, String idea) {}

  private static final List<MethodTable<?>> TABLES =
      List.of(
          ModularMethods.TABLE,
          KnapsackMethods.TABLE,
          SubmodularMethods.TABLE,
          ConditionsMethods.TABLE);

  private MethodCatalogue() {}

  public static List<Description> all() {
    Map<String, Description> byName = new LinkedHashMap<>();
    byName.put(
        Run.START,
        new Description(
            Run.START,
            "always, even if switched off",
            "the given plan or else the least one, and the bound of holding everything"));
    byName.put(
        Presolve.NAME,
        new Description(Presolve.NAME, "conditions", "decides and merges items before any search"));
    for (MethodTable<?> table : TABLES) {
      for (MethodRow<?> row : table.rows()) {
        String where = table.kind() + (row.where().isEmpty() ? "" : ", " + row.where());
        byName.merge(
            row.name(),
            new Description(row.name(), where, row.idea()),
            (first, next) -> new Description(first.name, first.where + "; " + where, first.idea));
      }
    }
    return new ArrayList<>(byName.values());
  }

  /** Throws IllegalArgumentException unless a method has this name. */
  static void require(String name) {
    List<String> names = all().stream().map(Description::name).toList();
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          "there is no method '" + name + "' to do without; there are " + String.join(", ", names));
    }
  }
}
