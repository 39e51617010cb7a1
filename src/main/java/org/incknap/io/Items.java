package org.incknap.io;

import java.util.List;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.ModularFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a reader found, before periods are joined to it.
 *
 * @param ids empty if the items have no names
 * @param names the names of the function's groups, nodes, slots or elements, if it has any
 * @param budget the one capacity that a public format states, if it does
 */
record Items(
    List<String> ids,
    NumberColumn weights,
    BuiltInFunction function,
    Precision profitPrecision,
    List<String> names,
    @Nullable NumberColumn budget) {

  static Items knapsack(
      List<String> ids, NumberColumn profits, NumberColumn weights, NumberColumn capacity) {
    Precision precision = profits.precision();
    ModularFunction function = new ModularFunction(profits.scaled(precision));
    return new Items(ids, weights, function, precision, List.of(), capacity);
  }
}
