package org.incknap.bench.store;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a folder of results is a run of.
 *
 * @param format the version of the folder's layout and columns
 * @param suite the suite's name
 * @param suiteHash a hash of the suite's cells, their settings and the files it names
 * @param version the version of incknap
 * @param commit the commit that it was built from; empty if unknown
 * @param build a hash of the code that ran, plug-ins included
 * @param programs a hash of each program that ran as a solver, by the solver's name
 * @param command the command that started the run
 * @param started when, in ISO 8601 and UTC
 * @param experiments the suite's experiments, in its order
 */
public record RunManifest(
    int format,
    String suite,
    String suiteHash,
    String version,
    String commit,
    String build,
    Map<String, String> programs,
    String command,
    String started,
    List<Experiment> experiments) {
  /** The format that this version writes and reads. */
  public static final int FORMAT = 1;

  /** Copies the collections. */
  public RunManifest {
    programs = Collections.unmodifiableMap(new TreeMap<>(programs));
    experiments = List.copyOf(experiments);
  }

  /** A run whose commit is not known. */
  public RunManifest(
      int format,
      String suite,
      String suiteHash,
      String version,
      String build,
      Map<String, String> programs,
      String command,
      String started,
      List<Experiment> experiments) {
    this(format, suite, suiteHash, version, "", build, programs, command, started, experiments);
  }

  /** This run under another name, with other experiments. */
  public RunManifest withExperiments(String name, List<Experiment> others) {
    return new RunManifest(
        format, name, suiteHash, version, commit, build, programs, command, started, others);
  }

  /** The number of cells in the whole suite. */
  public int cells() {
    return experiments.stream().mapToInt(Experiment::cells).sum();
  }

  /**
   * One experiment of the suite.
   *
   * @param name letters, digits and hyphens, so fit for a file name
   * @param title a caption for people
   * @param kind what it measures
   * @param cells how many cells it has, run or not
   */
  public record Experiment(String name, String title, Kind kind, int cells) {}
}
