package org.incknap.engine.search;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * One line of a {@link MethodTable}.
 *
 * @param idea what it does, in a line for {@code list methods}
 * @param where {@code applies} in words; empty if it always does
 * @param work multiplies the work that the portfolio finds it to deserve
 * @param memory its share of the memory, which it may keep between its steps
 * @param scratch its share of the memory that it needs only within a step, and that others reuse
 */
public record MethodRow<W>(
    String name,
    String idea,
    Stage stage,
    Constructor<W> constructor,
    String where,
    Predicate<W> applies,
    ToDoubleFunction<W> work,
    double memory,
    double scratch) {

  /** When and where a method runs. */
  public enum Stage {
    /** Once, before threads start, even if the run has ended; so it must mind the meter itself. */
    FIRST,
    /** On every worker, each with its own seed. */
    PLANS,
    /** On one worker. */
    BOUNDS
  }

  /** Called at the method's first turn, with the bytes that its tables may take. */
  @FunctionalInterface
  public interface Constructor<W> {
    Method create(W workspace, long bytes);
  }

  /** A method that runs once, at the start, and may use all the memory. */
  public static <W> MethodRow<W> first(String name, String idea, Consumer<W> action) {
    return of(
        name,
        idea,
        Stage.FIRST,
        (workspace, bytes) ->
            () -> {
              action.accept(workspace);
              return false;
            });
  }

  /** A heuristic. */
  public static <W> MethodRow<W> plans(String name, String idea, Constructor<W> constructor) {
    return of(name, idea, Stage.PLANS, constructor);
  }

  /** A method that proves bounds. It may find plans too. */
  public static <W> MethodRow<W> bounds(String name, String idea, Constructor<W> constructor) {
    return of(name, idea, Stage.BOUNDS, constructor);
  }

  /** All workers must agree on the test, as it decides which of them runs what. */
  public MethodRow<W> when(String words, Predicate<W> test) {
    return new MethodRow<>(name, idea, stage, constructor, words, test, work, memory, scratch);
  }

  public MethodRow<W> withWork(double share) {
    return withWork(workspace -> share);
  }

  public MethodRow<W> withWork(ToDoubleFunction<W> share) {
    return new MethodRow<>(name, idea, stage, constructor, where, applies, share, memory, scratch);
  }

  public MethodRow<W> withMemory(double share) {
    return new MethodRow<>(name, idea, stage, constructor, where, applies, work, share, scratch);
  }

  public MethodRow<W> withScratch(double share) {
    return new MethodRow<>(name, idea, stage, constructor, where, applies, work, memory, share);
  }

  private static <W> MethodRow<W> of(
      String name, String idea, Stage stage, Constructor<W> constructor) {
    return new MethodRow<>(
        name, idea, stage, constructor, "", workspace -> true, workspace -> 1, 0, 0);
  }
}
