package org.incknap.bench.suite;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.incknap.engine.Algorithms;
import org.incknap.model.Instance;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.solve.Solver;

/** Expands an entry of {@code solvers} into variants. */
final class SolverEntries {
  static final List<String> LIMITS =
      List.of(Variant.TIME, Variant.WORK, Variant.EPSILON, Variant.MEMORY);

  private SolverEntries() {}

  static List<Variant> expand(TomlTable entry) {
    List<String> keys = new ArrayList<>(LIMITS);
    keys.addAll(List.of("name", "label", "parameters", "misapply", "max-n"));
    entry.allowOnly(keys);
    Map<String, List<BigDecimal>> choices = new TreeMap<>();
    for (String key : LIMITS) {
      if (!entry.numbers(key).isEmpty()) {
        choices.put(key, entry.numbers(key));
      }
    }
    List<Variant> variants = new ArrayList<>();
    for (Map<String, String> parameters : entry.parameters()) {
      for (Map<String, BigDecimal> limits : NamedValues.product(choices)) {
        Variant variant =
            new Variant(
                entry.text("label", label(entry, parameters, limits)),
                entry.text("name"),
                parameters,
                limits,
                entry.flag("misapply"));
        variants.add(entry.located(() -> checked(variant)));
      }
    }
    if (entry.has("label") && (variants.size() > 1 || entry.text("label").isBlank())) {
      throw entry.error("a 'label' must be text that names one variant; lists here make several");
    }
    return variants;
  }

  /** The solver's name, and whatever sets this variant apart from the experiment's own limits. */
  private static String label(
      TomlTable entry, Map<String, String> parameters, Map<String, BigDecimal> limits) {
    Map<String, String> shown = new TreeMap<>(parameters);
    limits.forEach(
        (key, value) -> {
          if (entry.has(key) || entry.numbers(key).size() > 1) {
            shown.put(key, NamedValues.plain(value));
          }
        });
    String name = entry.text("name") + (entry.flag("misapply") ? " misapplied" : "");
    return (name + " " + NamedValues.words(shown)).strip();
  }

  private static Variant checked(Variant variant) {
    Options options = variant.options();
    variant.parameters().keySet().forEach(options::parameter);
    // Only a solve reads the values. A user's solver is not run here, where nothing could stop it.
    Solver solver = options.solver();
    boolean builtIn = Algorithms.named(solver.name()).isPresent();
    if (builtIn && !variant.parameters().isEmpty()) {
      Instance tiny = Instance.builder().profits(3, 2).weights(2, 2).capacities(3).build();
      if (solver.refusal(tiny).isEmpty()) {
        IncKnap.solve(tiny, options);
      }
    }
    return variant;
  }
}
