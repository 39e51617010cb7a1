package org.incknap.engine.run;

/** Counts an algorithm's work, and says when to stop and how much memory it may take. */
public interface WorkMeter {
  /** Counts work, a unit being about one step of an inner loop, and says whether to stop. Cheap. */
  boolean spend(long units);

  /** Whether the run is over. Reads the clock, so inner loops call {@link #spend} instead. */
  boolean shouldStop();

  /** The work counted so far. Unlike the clock, it may steer an algorithm. */
  long work();

  /** What the algorithm's tables may take. */
  long memoryBytes();
}
