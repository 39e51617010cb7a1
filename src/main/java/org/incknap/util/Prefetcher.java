package org.incknap.util;

/**
 * Something that can be told which items it will be asked about next. Reading their data in one
 * loop lets the processor wait for many cache misses at once, instead of one in each question.
 */
public interface Prefetcher {
  /**
   * Changes nothing.
   *
   * @return a sum of what was read, which the caller must keep, or the compiler drops the reads
   */
  long prefetch(int[] items, int from, int to);
}
