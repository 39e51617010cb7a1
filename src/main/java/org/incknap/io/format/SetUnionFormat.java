package org.incknap.io.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.incknap.io.number.Precision;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.model.Conditions;
import org.incknap.oracle.ModularFunction;

/**
 * The set-union knapsack. Its items earn and weigh nothing. Its elements become further items,
 * which weigh, earn nothing, and are the prerequisites of the first.
 */
public final class SetUnionFormat extends RelationFormat {
  public SetUnionFormat() {
    super("set-union", "a set-union knapsack file", true);
  }

  @Override
  ItemData items(Relation relation, ReadContext input) {
    int items = relation.elementsOf().size();
    int size = relation.weights().size();
    Conditions.Builder conditions = input.conditions().builder;
    for (int item = 0; item < items; item++) {
      for (int element : relation.elementsOf().get(item)) {
        conditions.prerequisite(item, items + element);
      }
    }
    List<String> ids = new ArrayList<>(numbered("i", items));
    ids.addAll(numbered("e", size - items));
    Precision precision = relation.profits().precision();
    long[] profits = Arrays.copyOf(relation.profits().scaled(precision), size);
    return new ItemData(
        ids,
        relation.weights(),
        new ModularFunction(profits),
        precision,
        List.of(),
        relation.capacity());
  }
}
