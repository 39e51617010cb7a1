package org.incknap.generate;

import java.util.List;
import org.incknap.model.Instance;

/**
 * A kind of instance, made from a size, a seed and parameters. To add your own, implement this and
 * name the class in {@code META-INF/services/org.incknap.generate.Family}.
 */
public interface Family {
  /** The name used on the command line and in suites. */
  String name();

  /** One line for {@code list}. */
  String description();

  /** The parameters that a recipe may set. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * Refuses, without generating, values that are each in range but do not go together.
   *
   * @param recipe has a valid value for every parameter
   * @throws IllegalArgumentException naming the conflict
   */
  default void check(Recipe recipe) {}

  /**
   * Makes the instance; the same recipe must always give the same one. Callers go through {@link
   * Families#generate}, which fills in the defaults.
   *
   * @param recipe has a valid value for every parameter, and has passed {@link #check}
   */
  Instance generate(Recipe recipe);
}
