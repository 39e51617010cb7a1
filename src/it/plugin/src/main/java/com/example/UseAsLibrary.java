package com.example;

import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Instance;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;

/** Runs on the thin library alone, and prints the value that each of two solvers reaches. */
public final class UseAsLibrary {
  private UseAsLibrary() {}

  public static void main(String[] args) {
    Instance instance = Families.generate(Recipe.of("colours", 40, 3, 1));
    for (String solver : new String[] {"lightest-first", "auto"}) {
      System.out.println(IncKnap.solve(instance, Options.DEFAULT.withSolver(solver)).value());
    }
  }
}
