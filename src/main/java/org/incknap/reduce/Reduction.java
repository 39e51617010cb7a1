package org.incknap.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.incknap.model.Instance;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.CountingFunction;
import org.incknap.oracle.IncrementalForm;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.SetFunction;

/**
 * The ways to find a lightest basis of each profit class (lines 1 to 4 of Algorithm 1). On an
 * all-or-nothing function, the modular instance on those items has the same optimum (Theorem 1 of
 * D'Onofrio, Faenza and Zhang). Each costs one sort and at most n calls.
 *
 * <p>All return the same items: ties go to the lower index, and an item is left out if it cannot
 * fit the last capacity together with the lighter kept items of its class.
 */
public enum Reduction {
  /** Algorithm 1 as printed. */
  PAPER("Algorithm 1 as printed: one value-oracle call per item"),
  /** The same items through the incremental form. */
  INCREMENTAL("the same items through the incremental form: at most one cheap call per item"),
  /** The same items by asking about whole ranges of items. */
  SPLIT(
      "the same items by asking about whole ranges: at most n value-oracle calls, often far fewer");

  private final String description;

  Reduction(String description) {
    this.description = description;
  }

  /** The reduction of this name, as in {@code --reduction}. */
  public static Reduction named(String name) {
    List<String> labels = Arrays.stream(values()).map(Reduction::label).toList();
    if (!labels.contains(name)) {
      throw new IllegalArgumentException(
          "unknown reduction '" + name + "'; choose from " + String.join(", ", labels));
    }
    return values()[labels.indexOf(name)];
  }

  /** The reduction that suits the instance's function. */
  public static Reduction defaultFor(Instance instance) {
    return instance.function() instanceof BuiltInFunction
            || new CountingFunction(instance.function()).incremental().isPresent()
        ? INCREMENTAL
        : SPLIT;
  }

  /** The name used on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** One line for people. */
  public String description() {
    return description;
  }

  /**
   * Reduces an instance. A black box is taken to be all-or-nothing, with the instance's profits.
   *
   * @throws IllegalArgumentException if a built-in function is not all-or-nothing
   * @throws OracleException if a black box throws, or gives an answer that no such function gives
   */
  public Reduced apply(Instance instance) {
    return apply(instance, () -> false);
  }

  /** As {@link #apply(Instance)}, leaving items undecided once {@code stop} holds. */
  public Reduced apply(Instance instance, BooleanSupplier stop) {
    if (instance.function() instanceof BuiltInFunction builtIn && builtIn.violation().isPresent()) {
      throw new IllegalArgumentException(
          "Algorithm 1 needs an all-or-nothing function, but "
              + AllOrNothing.check(instance).explanation());
    }
    return timed(
        instance,
        (classes, oracle) -> {
          switch (this) {
            case PAPER -> Scans.paper(instance, classes, oracle, stop);
            case INCREMENTAL ->
                Scans.incremental(instance, classes, IncrementalForm.of(oracle), stop);
            case SPLIT -> new Split(instance, classes, oracle, stop).run();
          }
        });
  }

  /**
   * What Algorithm 1 keeps if nobody checks its assumption: in each profit class, lightest first,
   * the items that gain their full profit. It is for measuring what that mistake costs. Unless the
   * function is all-or-nothing, the modular instance on these items says nothing about the optimum.
   */
  public static Reduced misapply(Instance instance) {
    return timed(
        instance, (classes, oracle) -> Scans.regardless(classes, IncrementalForm.of(oracle)));
  }

  private static Reduced timed(Instance instance, BiConsumer<ProfitClasses, SetFunction> decide) {
    long start = System.nanoTime();
    ProfitClasses classes = new ProfitClasses(instance);
    long sorted = System.nanoTime();
    CountingFunction oracle = new CountingFunction(instance.function());
    decide.accept(classes, oracle);
    return new Reduced(
        classes.allKept(), classes.undecided(), oracle, sorted - start, System.nanoTime() - sorted);
  }
}
