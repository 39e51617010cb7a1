package org.incknap.engine.ptas;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A count for each class, and the richest known way to reach those counts. Equal by counts. */
final class CountVector {
  /** The counts, packed by {@link CountCodec}. */
  final long[] key;

  final long weight;
  long value;
  @Nullable CountVector parent;

  /** No plan through this state is worth more; set once the value is final. */
  long bound;

  CountVector(long[] key, long weight, long value, @Nullable CountVector parent) {
    this.key = key;
    this.weight = weight;
    this.value = value;
    this.parent = parent;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CountVector state && Arrays.equals(key, state.key);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (long word : key) {
      hash = HashCommon.mix(hash + word);
    }
    return (int) hash;
  }
}
