package org.incknap.engine.submodular.shared;

/** A method for one thread that can be left and taken up again. */
public interface Stepwise {
  /** Works for a little while. False if it can achieve no more. */
  boolean step();

  /** By this method alone, no plan is worth more than this or the incumbent. */
  long bound();

  /** About the work of the next step, if that cannot be short. */
  default long nextWork() {
    return 0;
  }
}
