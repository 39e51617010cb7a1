package org.incknap.oracle;

/** A set that grows one item at a time and keeps its value up to date. Not thread-safe. */
public interface IncrementalForm {
  /** What adding an item that is not in the set would gain. The set stays as it is. */
  long gain(int item);

  /** Adds an item that is not in the set, and returns what that gained. */
  long add(int item);

  /** Empties the set. */
  void clear();

  /** The function's own form, or else one that evaluates the whole set for every question. */
  static IncrementalForm of(SetFunction function) {
    return function.incremental().orElseGet(() -> new ReevaluatingForm(function));
  }
}
