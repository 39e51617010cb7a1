package org.incknap.oracle;

import java.util.Arrays;

/** Checks and defensive copies for the constructors of the built-in functions. */
final class Arguments {
  private Arguments() {}

  /** A copy of nonnegative amounts whose total fits a long. */
  static long[] amounts(long[] values, String what) {
    long[] copy = values.clone();
    long total = 0;
    for (int i = 0; i < copy.length; i++) {
      if (copy[i] < 0) {
        throw new IllegalArgumentException(what + " at index " + i + " is negative: " + copy[i]);
      }
      total += copy[i];
      if (total < 0) {
        throw new IllegalArgumentException("the total " + what + " overflows 64 bits");
      }
    }
    return copy;
  }

  /** A copy of amounts of either sign, whose magnitudes' total fits a long. */
  static long[] signedAmounts(long[] values, String what) {
    long[] copy = values.clone();
    long total = 0;
    for (long value : copy) {
      total += Math.abs(value);
      if (total < 0) {
        throw new IllegalArgumentException("the total " + what + " overflows 64 bits");
      }
    }
    return copy;
  }

  static void sameLength(int expected, int actual, String what) {
    if (expected != actual) {
      throw new IllegalArgumentException("expected " + expected + " " + what + ", got " + actual);
    }
  }

  /** One more than the largest of some nonnegative indices. */
  static int span(int[] indices, String what) {
    int span = 0;
    for (int index : indices) {
      if (index < 0 || index == Integer.MAX_VALUE) {
        throw new IllegalArgumentException(what + " " + index + " is out of range");
      }
      span = Math.max(span, index + 1);
    }
    return span;
  }

  static int span(int[][] lists, String what) {
    int span = 0;
    for (int[] list : lists) {
      span = Math.max(span, span(list, what));
    }
    return span;
  }

  /** Copies of the lists, each sorted and without repeats. */
  static int[][] sets(int[][] lists) {
    int[][] sets = new int[lists.length][];
    for (int i = 0; i < lists.length; i++) {
      int[] set = lists[i].clone();
      Arrays.sort(set);
      int size = 0;
      for (int member : set) {
        if (size == 0 || set[size - 1] != member) {
          set[size++] = member;
        }
      }
      sets[i] = size == set.length ? set : Arrays.copyOf(set, size);
    }
    return sets;
  }
}
