package org.incknap.bench.suite;

import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.io.InstanceFiles;
import org.incknap.io.ReadOptions;
import org.incknap.model.Instance;

/** Where instances come from, in a form that can be sent to a fork. */
public sealed interface InstanceSource extends Serializable {
  /** The family's name, or the path as the suite gives it. */
  String name();

  /** What the suite set, as sorted {@code name=value} words. */
  String settings();

  /** Makes the instance. A file has only one, whatever the size and seed. */
  Instance load(int n, int periods, long seed);

  /** A family with some of its parameters set. */
  record Generated(String name, Map<String, String> parameters) implements InstanceSource {
    @Override
    public String settings() {
      return NamedValues.words(parameters);
    }

    @Override
    public Instance load(int n, int periods, long seed) {
      return Families.generate(recipe(n, periods, seed));
    }

    Recipe recipe(int n, int periods, long seed) {
      return new Recipe(name, n, periods, seed, parameters);
    }
  }

  /** A file or folder at the absolute {@code path}, with what to pick and override in it. */
  record Stored(
      String name, String path, Map<String, String> choices, Map<String, List<BigDecimal>> lists)
      implements InstanceSource {
    @Override
    public String settings() {
      Map<String, String> all = new TreeMap<>(choices);
      lists.forEach(
          (key, list) ->
              all.put(key, list.stream().map(NamedValues::plain).collect(Collectors.joining("/"))));
      return NamedValues.words(all);
    }

    @Override
    public Instance load(int n, int periods, long seed) {
      return read();
    }

    Instance read() {
      ReadOptions options = ReadOptions.DEFAULT;
      for (Map.Entry<String, List<BigDecimal>> list : lists.entrySet()) {
        options =
            switch (list.getKey()) {
              case "capacities" -> options.withCapacities(list.getValue());
              case "weight-fractions" -> options.withWeightFractions(list.getValue());
              case "budget-fractions" -> options.withBudgetFractions(list.getValue());
              default -> options.withDeltas(list.getValue());
            };
      }
      String instance = choices.get("instance");
      if (instance != null) {
        options = options.withInstance(instance);
      }
      String objective = choices.get("objective");
      if (objective != null) {
        options =
            options.withObjective(
                ReadOptions.Objective.valueOf(objective.toUpperCase(Locale.ROOT)));
      }
      return InstanceFiles.read(Path.of(path), options);
    }
  }
}
