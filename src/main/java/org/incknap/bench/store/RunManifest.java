package org.incknap.bench.store;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a folder of results is a run of. If the study has grown, this is its latest state.
 *
 * @param format the version of the folder's layout and columns
 * @param suite the suite's name
 * @param suiteHash a hash of the suite's cells, their settings and the files it names
 * @param version the version of incknap
 * @param commit the commit that it was built from; empty if unknown
 * @param build a hash of the code of incknap and its libraries
 * @param programs a hash of each program or plug-in that ran, by the solver's label
 * @param command what repeats the run, from inside the folder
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

  /** Whether both are runs of one suite, with the same files and code. */
  public boolean hasCellsOf(RunManifest other) {
    return suiteHash.equals(other.suiteHash)
        && build.equals(other.build)
        && programs.equals(other.programs);
  }

  /** This run with another start. */
  public RunManifest startedAt(String time) {
    return new RunManifest(
        format, suite, suiteHash, version, commit, build, programs, command, time, experiments);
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
