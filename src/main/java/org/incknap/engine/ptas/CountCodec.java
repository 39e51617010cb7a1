package org.incknap.engine.ptas;

import java.util.List;

/** Packs one count per class into longs, in no more bits than each class needs. */
final class CountCodec {
  private final int[] word;
  private final int[] shift;
  private final long[] mask;
  private final int words;

  CountCodec(List<ProfitClass> classes) {
    word = new int[classes.size()];
    shift = new int[classes.size()];
    mask = new long[classes.size()];
    int last = 0;
    int used = 0;
    for (int c = 0; c < word.length; c++) {
      int bits = Integer.SIZE - Integer.numberOfLeadingZeros(classes.get(c).size());
      if (used + bits > Long.SIZE) {
        last++;
        used = 0;
      }
      word[c] = last;
      shift[c] = used;
      mask[c] = (1L << bits) - 1;
      used += bits;
    }
    words = last + 1;
  }

  int words() {
    return words;
  }

  int count(long[] key, int profitClass) {
    return (int) (key[word[profitClass]] >>> shift[profitClass] & mask[profitClass]);
  }

  void add(long[] key, int profitClass, int items) {
    key[word[profitClass]] += (long) items << shift[profitClass];
  }
}
