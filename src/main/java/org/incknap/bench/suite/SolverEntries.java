package org.incknap.bench.suite;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  static final String SEEDS = "solver-seeds";
  static final String WITHOUT = "without";

  private static final String MISAPPLY = "misapply";
  private static final String WHOLE_COMMAND = "whole-command";
  private static final String COMMAND = "command";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([A-Za-z][\\w-]*)}");

  private SolverEntries() {}

  static List<Variant> expand(TomlTable entry, SuiteFiles files) throws IOException {
    List<String> keys = new ArrayList<>(LIMITS);
    keys.addAll(List.of("name", "label", "parameters", "max-n", "mip", "ratio", SEEDS));
    keys.addAll(List.of(MISAPPLY, WHOLE_COMMAND, COMMAND));
    keys.addAll(entry.has(COMMAND) ? List.of("sources", "copy") : List.of());
    entry.allowOnly(keys);
    entry.wholes(Variant.THREADS, 1, 1024, List.of());
    Map<String, List<BigDecimal>> choices = new TreeMap<>();
    for (String key : LIMITS) {
      if (!entry.numbers(key).isEmpty()) {
        choices.put(key, entry.numbers(key));
      }
    }
    String name = entry.text("name");
    ExternalProgram program = entry.has(COMMAND) ? program(entry, files.places()) : null;
    boolean mip =
        entry.flag("mip")
            || (program == null && Algorithms.named(name).filter(Algorithm::isPeer).isPresent());
    Variant.Launch launch = launch(entry, mip);
    List<Variant> variants = new ArrayList<>();
    for (Map<String, String> parameters : entry.parameters()) {
      for (Map<String, BigDecimal> limits : NamedValues.product(choices)) {
        String label =
            entry.has("label")
                ? chosenLabel(entry, parameters, limits)
                : label(entry, parameters, limits);
        Variant variant =
            new Variant(label, name, parameters, limits, launch, program, mip, ratio(entry));
        variants.add(entry.located(() -> checked(variant)));
        if (program != null) {
          files.addProgram(variant, program.filledIn(parameters), entry);
        }
      }
    }
    if (entry.has("label")
        && variants.stream()
                .map(Variant::label)
                .filter(label -> !label.isBlank())
                .distinct()
                .count()
            < variants.size()) {
      throw entry.error(
          "a 'label' must be text that names one variant; where lists make several, put their keys in it, as in \"mine {width}\"");
    }
    return variants;
  }

  private static ExternalProgram program(TomlTable entry, Places places) {
    return new ExternalProgram(
        entry.texts(COMMAND).stream().map(places::relocated).toList(), places.home().toString());
  }

  private static double ratio(TomlTable entry) {
    double ratio = entry.number("ratio").map(BigDecimal::doubleValue).orElse(0.0);
    if (ratio > 1) {
      throw entry.error("'ratio' is the share of the optimum that is guaranteed, so at most 1");
    }
    return ratio;
  }

  /** Braces that hold no key stay, as in x^{a}. */
  private static String chosenLabel(
      TomlTable entry, Map<String, String> parameters, Map<String, BigDecimal> limits) {
    Map<String, String> values = new TreeMap<>(parameters);
    limits.forEach((key, value) -> values.putIfAbsent(key, NamedValues.plain(value)));
    return PLACEHOLDER
        .matcher(entry.text("label"))
        .replaceAll(
            found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), found.group())));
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
    shown.remove(WITHOUT, "");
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
