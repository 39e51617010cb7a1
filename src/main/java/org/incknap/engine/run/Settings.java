package org.incknap.engine.run;

import java.util.Map;
import java.util.Objects;
import org.incknap.model.Limits;

/**
 * The options of a run, as the engine sees them.
 *
 * @param solver the solver's name, for messages
 * @param parameters a value for each of its parameters
 */
public record Settings(String solver, Limits limits, long seed, Map<String, String> parameters) {
  public String parameter(String name) {
    return Objects.requireNonNull(parameters.get(name), name);
  }
}
