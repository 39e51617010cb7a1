package org.incknap.generate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.incknap.model.Instance;

/** The families known by name: the built-in ones, then those found by {@link ServiceLoader}. */
public final class Families {
  private static final List<Family> BUILT_IN =
      Stream.<Family>concat(
              Stream.of(ModularFamily.values()),
              Stream.of(
                  new MineFamily(),
                  new NextReleaseFamily(),
                  new SetUnionFamily(),
                  new UniformFamily(),
                  new PartitionFamily(),
                  new LaminarFamily(),
                  new GraphicFamily(),
                  new LinearFamily(),
                  new TransversalFamily(),
                  new CoverageFamily(),
                  new InfluenceFamily(),
                  new VertexCoverFamily()))
          .toList();

  private Families() {}

  /** Every known family. Plug-ins are looked up through the thread's context class loader. */
  public static List<Family> all() {
    Map<String, Family> byName = new LinkedHashMap<>();
    BUILT_IN.forEach(family -> byName.put(family.name(), family));
    for (Family plugIn : ServiceLoader.load(Family.class)) {
      if (byName.putIfAbsent(plugIn.name(), plugIn) != null) {
        throw new IllegalArgumentException(
            "%s uses the family name '%s', which is taken"
                .formatted(plugIn.getClass().getName(), plugIn.name()));
      }
    }
    return List.copyOf(byName.values());
  }

  /** The family of this name. {@code modular} is another name for {@code uncorrelated}. */
  public static Family named(String name) {
    List<Family> families = all();
    for (Family family : families) {
      if (family.name().equals(name)) {
        return family;
      }
    }
    if (name.equals("modular")) {
      return named("uncorrelated");
    }
    throw new IllegalArgumentException(
        "unknown family '%s'; choose from %s"
            .formatted(name, String.join(", ", families.stream().map(Family::name).toList())));
  }

  /**
   * Checks a recipe without generating it.
   *
   * @return the recipe with every parameter set, each in its one spelling
   * @throws IllegalArgumentException if the family, a parameter or a value is not accepted
   */
  public static Recipe validate(Recipe recipe) {
    return complete(named(recipe.family()), recipe);
  }

  /**
   * Makes the recipe's instance.
   *
   * @throws IllegalArgumentException if {@link #validate} refuses it, or if its totals overflow
   */
  public static Instance generate(Recipe recipe) {
    Family family = named(recipe.family());
    return family.generate(complete(family, recipe));
  }

  private static Recipe complete(Family family, Recipe recipe) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Parameter parameter : family.parameters()) {
      String given = recipe.parameters().getOrDefault(parameter.name(), parameter.defaultValue());
      values.put(parameter.name(), parameter.validated(given));
    }
    for (String name : recipe.parameters().keySet()) {
      if (!values.containsKey(name)) {
        String known = values.isEmpty() ? "none" : String.join(", ", values.keySet());
        throw new IllegalArgumentException(
            "family %s has no parameter '%s'; it has %s".formatted(family.name(), name, known));
      }
    }
    Recipe full = new Recipe(recipe.family(), recipe.n(), recipe.periods(), recipe.seed(), values);
    family.check(full);
    return full;
  }
}
