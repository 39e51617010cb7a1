package org.incknap.bench.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Gives the rows of releases 1.0.0 and 1.1.0 what they lack, from their labels and their run. */
final class ReleasedRows {
  private static final Set<String> LIMITS =
      Set.of("time-limit", "work-limit", "epsilon", "memory-limit-mb", "threads");

  private ReleasedRows() {}

  static Origin origin(Cell cell, RunManifest run) {
    String program = run.programs().getOrDefault(cell.variant(), "");
    return new Origin(run.version(), "", run.build(), program, "", "");
  }

  /** Unless the suite chose a label, that is the solver's name, its parameters and its limits. */
  static Map<String, String> parameters(Cell cell) {
    Map<String, String> parameters = new HashMap<>();
    if (cell.variant().startsWith(cell.solver() + " ")) {
      for (String word : cell.variant().split(" ", -1)) {
        String[] parts = word.split("=", 2);
        if (parts.length == 2 && !LIMITS.contains(parts[0])) {
          parameters.put(parts[0], parts[1]);
        }
      }
    }
    return parameters;
  }

  /** Completes a row that a killed run left as JSON. */
  static void complete(JsonNode row, RunManifest run, ObjectMapper json)
      throws JsonProcessingException {
    if (row instanceof ObjectNode parts
        && !row.has("origin")
        && row.get("cell") instanceof ObjectNode names) {
      names.set("solverSeed", names.get("seed"));
      Cell cell = json.treeToValue(names, Cell.class);
      parts.set("solverParameters", json.valueToTree(parameters(cell)));
      parts.set("credits", json.valueToTree(Credits.NONE));
      parts.set("origin", json.valueToTree(origin(cell, run)));
    }
  }
}
