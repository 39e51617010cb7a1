package org.incknap.bench.store;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One method on one instance: the unit that is run, stored and resumed.
 *
 * @param experiment the name of its experiment
 * @param kind what is measured
 * @param family the family's name, or the file's path as the suite gives it
 * @param parameters what the suite set on the family or file, as sorted {@code name=value} words
 * @param n the number of items asked of the family, or found in the file
 * @param periods the number of periods
 * @param seed the seed of the generator
 * @param reduction a reduction or a yardstick; empty if a solve leaves it to the default
 * @param oracleCostNanos the delay added to each oracle call
 * @param variant the label of the solver with its settings, unique in the experiment; else empty
 * @param solver the solver's name; else empty
 * @param solverSeed the solver's seed, which is the generator's unless the suite lists others
 */
public record Cell(
    String experiment,
    Kind kind,
    String family,
    String parameters,
    int n,
    int periods,
    long seed,
    String reduction,
    long oracleCostNanos,
    String variant,
    String solver,
    long solverSeed)
    implements Serializable {
  /** The yardstick that sorts n random longs. */
  public static final String ARRAYS_SORT = "arrays-sort";

  /** The yardstick that runs JGraphT's Kruskal on the instance's graph. */
  public static final String KRUSKAL = "jgrapht-kruskal";

  /** The variant of a cell that reads an instance. */
  public static final String READ = "read";

  /** The parameter that names an instance of the benchmark set. */
  public static final String RECORD = "record";

  /** This cell in another experiment, or under another label. */
  public Cell renamed(String newExperiment, String newVariant) {
    return new Cell(
        newExperiment,
        kind,
        family,
        parameters,
        n,
        periods,
        seed,
        reduction,
        oracleCostNanos,
        newVariant,
        solver,
        solverSeed);
  }

  /** Names this cell in every run of every build; limits and solver settings are no part of it. */
  public String key() {
    List<String> parts =
        List.of(experiment, kind.label(), instance(), reduction, "" + oracleCostNanos, variant);
    String text = String.join("\n", parts) + (solverSeed == seed ? "" : "\n" + solverSeed);
    return Digest.of(text.getBytes(StandardCharsets.UTF_8));
  }

  /** The family with its parameters. */
  public String source() {
    return sourceOf(family, parameters);
  }

  /** The {@link #source()} of the cells with this family and these parameters. */
  public static String sourceOf(String family, String parameters) {
    return parameters.isEmpty() ? family : family + " " + parameters;
  }

  /** The value of one of the parameters, if it is set. */
  public Optional<String> parameter(String name) {
    return Stream.of(parameters.split(" ", -1))
        .filter(word -> word.startsWith(name + "="))
        .map(word -> word.substring(name.length() + 1))
        .findFirst();
  }

  /** Names the instance; equal for all cells on it, across experiments. */
  public String instance() {
    return source() + " n=" + n + " T=" + periods + " seed=" + seed;
  }

  /** What is compared on an instance: the variant, the reduction, or both. */
  public String method() {
    return variant.isEmpty() || reduction.isEmpty()
        ? variant + reduction
        : variant + "/" + reduction;
  }

  /** One line for people. */
  public String describe() {
    String cost = oracleCostNanos > 0 ? " at " + oracleCostNanos + " ns a call" : "";
    String run = solverSeed == seed ? "" : " with solver seed " + solverSeed;
    return experiment + ": " + method() + cost + run + " on " + instance();
  }
}
