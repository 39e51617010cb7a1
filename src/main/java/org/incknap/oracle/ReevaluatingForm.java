package org.incknap.oracle;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The incremental form of a function that has only a value oracle. */
final class ReevaluatingForm implements IncrementalForm {
  private final SetFunction function;
  private final IntArrayList held = new IntArrayList();
  private long value;
  private int lastAsked = -1;
  private long lastGain;

  ReevaluatingForm(SetFunction function) {
    this.function = function;
  }

  @Override
  public long gain(int item) {
    // Callers usually add the item they just asked about; that should not cost a second call.
    if (item != lastAsked) {
      int[] items = Arrays.copyOf(held.elements(), held.size() + 1);
      items[held.size()] = item;
      lastGain = function.value(items) - value;
      lastAsked = item;
    }
    return lastGain;
  }

  @Override
  public long add(int item) {
    long gain = gain(item);
    held.add(item);
    value += gain;
    lastAsked = -1;
    return gain;
  }

  @Override
  public void clear() {
    held.clear();
    value = 0;
    lastAsked = -1;
  }
}
