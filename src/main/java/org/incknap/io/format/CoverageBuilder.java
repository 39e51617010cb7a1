package org.incknap.io.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.ModularFunction;

/** Turns lists of items, one per element, into lists of elements, one per item. */
final class CoverageBuilder {
  private final IntArrayList[] elementsOf;
  private int elements;

  CoverageBuilder(int items) {
    elementsOf = new IntArrayList[items];
    Arrays.setAll(elementsOf, item -> new IntArrayList());
  }

  void startElement() {
    elements++;
  }

  /** The item covers the current element. Saying so twice changes nothing. */
  void add(int item) {
    IntArrayList list = elementsOf[item];
    if (list.isEmpty() || list.topInt() != elements - 1) {
      list.add(elements - 1);
    }
  }

  int elements() {
    return elements;
  }

  /** Each element is worth 1, once. */
  CoverageFunction coverage() {
    long[] values = new long[elements];
    Arrays.fill(values, 1);
    return new CoverageFunction(
        Arrays.stream(elementsOf).map(IntArrayList::toIntArray).toArray(int[][]::new), values);
  }

  /** Each element is worth 1 to every item that covers it. */
  ModularFunction counts() {
    return new ModularFunction(Arrays.stream(elementsOf).mapToLong(IntArrayList::size).toArray());
  }
}
