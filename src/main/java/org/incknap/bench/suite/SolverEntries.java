package org.incknap.bench.suite;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.incknap.bench.external.ExternalProgram;
import org.incknap.engine.Algorithms;
import org.incknap.engine.run.Algorithm;
import org.incknap.model.Instance;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;

/** Expands an entry of {@code solvers} into variants. */
final class SolverEntries {
  static final List<String> LIMITS =
      List.of(Variant.TIME, Variant.WORK, Variant.EPSILON, Variant.MEMORY, Variant.THREADS);

  private static final String MISAPPLY = "misapply";
  private static final String WHOLE_COMMAND = "whole-command";
  private static final String COMMAND = "command";

  private SolverEntries() {}

  /** A program runs in {@code folder}. */
  static List<Variant> expand(TomlTable entry, Path folder) {
    List<String> keys = new ArrayList<>(LIMITS);
    keys.addAll(
        List.of("name", "label", "parameters", "max-n", "mip", MISAPPLY, WHOLE_COMMAND, COMMAND));
    entry.allowOnly(keys);
    entry.wholes(Variant.THREADS, 1, 1024, List.of());
    Map<String, List<BigDecimal>> choices = new TreeMap<>();
    for (String key : LIMITS) {
      if (!entry.numbers(key).isEmpty()) {
        choices.put(key, entry.numbers(key));
      }
    }
    String name = entry.text("name");
    ExternalProgram program =
        entry.has(COMMAND) ? new ExternalProgram(entry.texts(COMMAND), folder.toString()) : null;
    boolean mip =
        entry.flag("mip")
            || (program == null && Algorithms.named(name).filter(Algorithm::isPeer).isPresent());
    Variant.Launch launch = launch(entry, mip);
    List<Variant> variants = new ArrayList<>();
    for (Map<String, String> parameters : entry.parameters()) {
      for (Map<String, BigDecimal> limits : NamedValues.product(choices)) {
        String label = entry.text("label", label(entry, parameters, limits));
        Variant variant = new Variant(label, name, parameters, limits, launch, program, mip);
        variants.add(entry.located(() -> checked(variant)));
      }
    }
    if (entry.has("label") && (variants.size() > 1 || entry.text("label").isBlank())) {
      throw entry.error("a 'label' must be text that names one variant; lists here make several");
    }
    return variants;
  }

  private static Variant.Launch launch(TomlTable entry, boolean mip) {
    if (!entry.flag(WHOLE_COMMAND)) {
      return entry.flag(MISAPPLY) ? Variant.Launch.MISAPPLIED : Variant.Launch.LIBRARY;
    }
    if (mip || entry.has(COMMAND) || entry.flag(MISAPPLY)) {
      throw entry.error("'whole-command' does not go with 'command', 'misapply' or a MIP solver");
    }
    return Variant.Launch.WHOLE_COMMAND;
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
    String name =
        entry.text("name")
            + (entry.flag(MISAPPLY) ? " misapplied" : "")
            + (entry.flag(WHOLE_COMMAND) ? " " + WHOLE_COMMAND : "");
    return (name + " " + NamedValues.words(shown)).strip();
  }

  private static Variant checked(Variant variant) {
    ExternalProgram program = variant.program();
    if (program != null) {
      program.check(variant.parameters().keySet());
      if (variant.solver().isBlank() || !Double.isFinite(variant.seconds())) {
        throw new IllegalArgumentException(
            "a 'command' needs a name, and a 'time-limit' since its work cannot be counted");
      }
    }
    Options options = variant.options(line -> {});
    variant.parameters().keySet().forEach(options::parameter);
    // Only a solve reads the values. A user's solver is not run here, where nothing could stop it.
    if (variant.algorithm().isPresent() && !variant.parameters().isEmpty()) {
      Instance tiny = Instance.builder().profits(3, 2).weights(2, 2).capacities(3).build();
      if (options.solver().refusal(tiny).isEmpty()) {
        IncKnap.solve(tiny, options);
      }
    }
    return variant;
  }
}
