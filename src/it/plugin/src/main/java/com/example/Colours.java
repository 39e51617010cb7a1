package com.example;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.incknap.generate.Family;
import org.incknap.generate.Parameter;
import org.incknap.generate.Recipe;
import org.incknap.generate.StableRandom;
import org.incknap.model.Instance;
import org.incknap.oracle.SetFunction;

/** A generator with a function of its own: a set is worth the number of colours in it. */
public final class Colours implements Family {
  @Override
  public String name() {
    return "colours";
  }

  @Override
  public String description() {
    return "only the first item of each colour counts";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.integer("colours", 10, 1, 1000, "how many there are"));
  }

  @Override
  public Instance generate(Recipe recipe) {
    long colours = recipe.integer("colours");
    SetFunction distinct =
        items -> Arrays.stream(items).mapToLong(item -> item % colours).distinct().count();
    StableRandom random = recipe.random("weights");
    return Instance.builder()
        .allOrNothing(LongStream.generate(() -> 1).limit(recipe.n()).toArray(), distinct)
        .weights(LongStream.generate(() -> random.between(1, 100)).limit(recipe.n()).toArray())
        .capacities(LongStream.rangeClosed(1, recipe.periods()).map(t -> 50 * t).toArray())
        .build();
  }
}
