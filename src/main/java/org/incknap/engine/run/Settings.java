package org.incknap.engine.run;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.incknap.model.Limits;

/**
 * The options of a run, as the engine sees them.
 *
 * @param solver the solver's name, for messages
 * @param threads the most that may run at once; 1 if the function is not safe for more
 * @param parameters a value for each of its parameters
 */
public record Settings(
    String solver, Limits limits, long seed, int threads, Map<String, String> parameters) {
  /** The parameter that switches methods off. */
  public static final String WITHOUT = "without";

  /** The names in a value of {@link #WITHOUT}. */
  public static List<String> methodNames(String list) {
    List<String> names = new ArrayList<>();
    for (String name : list.split(",", -1)) {
      if (!name.isBlank()) {
        names.add(name.strip());
      }
    }
    return names;
  }

  /** The methods that are switched off. */
  public List<String> without() {
    return methodNames(parameters.getOrDefault(WITHOUT, ""));
  }

  public String parameter(String name) {
    return Objects.requireNonNull(parameters.get(name), name);
  }

  /** The settings of one worker. The first keeps the seed. */
  Settings ofWorker(int worker) {
    return new Settings(solver, limits, seed + HashCommon.mix((long) worker), 1, parameters);
  }
}
