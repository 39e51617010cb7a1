package org.incknap.io.format;

import java.util.List;
import org.incknap.io.number.Precision;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.oracle.CoverageFunction;

/** Budgeted maximum coverage, as published by Li, Wei, Hao and He. */
public final class BmcpFormat extends RelationFormat {
  public BmcpFormat() {
    super("bmcp", "a budgeted maximum coverage file", false);
  }

  @Override
  ItemData items(Relation relation, ReadContext input) {
    Precision precision = relation.profits().precision();
    long[] values = relation.profits().scaled(precision);
    return new ItemData(
        List.of(),
        relation.weights(),
        new CoverageFunction(relation.elementsOf().toArray(int[][]::new), values),
        precision,
        numbered("e", values.length),
        relation.capacity());
  }
}
