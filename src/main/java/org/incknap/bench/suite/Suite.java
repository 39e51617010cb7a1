package org.incknap.bench.suite;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.incknap.bench.external.ExternalProgram;
import org.incknap.bench.store.RunManifest;

/**
 * A checked suite, expanded into its cells.
 *
 * @param name the file's name without its extension
 * @param text the file
 * @param hash changes with any value in the file, and with the instance files it names
 * @param experiments what it consists of
 * @param jobs its cells, in the file's order
 * @param leftOut the optional experiments whose files are not there
 */
public record Suite(
    String name,
    String text,
    String hash,
    List<RunManifest.Experiment> experiments,
    List<CellJob> jobs,
    List<String> leftOut) {
  /** The fingerprint of each program that runs as a solver, by the solver's label. */
  public Map<String, String> programs() {
    Map<String, String> programs = new TreeMap<>();
    for (Variant variant : jobs.stream().map(CellJob::variant).distinct().toList()) {
      ExternalProgram program = variant.program();
      if (program != null) {
        programs.merge(variant.label(), program.fingerprint(), (a, b) -> a.contains(b) ? a : a + b);
      }
    }
    return programs;
  }
}
