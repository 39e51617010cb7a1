package org.incknap.engine.run;

import it.unimi.dsi.fastutil.HashCommon;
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
  public String parameter(String name) {
    return Objects.requireNonNull(parameters.get(name), name);
  }

  /** The settings of one worker. The first keeps the seed. */
  Settings ofWorker(int worker) {
    return new Settings(solver, limits, seed + HashCommon.mix((long) worker), 1, parameters);
  }
}
