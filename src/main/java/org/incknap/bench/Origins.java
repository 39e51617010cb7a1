package org.incknap.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Digest;
import org.incknap.bench.store.Kind;
import org.incknap.bench.store.Origin;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.FileHashes;
import org.incknap.bench.suite.Suite;
import org.incknap.bench.suite.SuiteFiles;
import org.incknap.bench.suite.Timing;
import org.incknap.bench.suite.Variant;

/** What would make each cell of a suite, if it were measured now. */
final class Origins {
  private final SuiteFiles files;
  private final String build;
  private final PlugIns plugIns;
  private final FileHashes plugInFiles = new FileHashes();
  private final Map<Cell, Origin> origins = new HashMap<>();
  private final Map<Cell, List<PlugIns.PlugIn>> plugInsUsed = new HashMap<>();

  Origins(Suite suite, Build code) throws IOException {
    files = suite.files();
    build = code.hash();
    plugIns = new PlugIns(code.plugIns(), files.places().home());
    for (PlugIns.PlugIn plugIn : plugIns.all()) {
      plugInFiles.of(plugIn.files());
    }
    String version = Build.version();
    String commit = Build.commit();
    for (CellJob job : suite.jobs()) {
      List<PlugIns.PlugIn> used = plugIns.of(job);
      plugInsUsed.put(job.cell(), used);
      String program = files.programHash(job.variant());
      if (!used.isEmpty()) {
        program = hash(program + used.stream().map(PlugIns.PlugIn::hash).toList());
      }
      origins.put(
          job.cell(),
          new Origin(version, commit, build, program, files.dataHash(job.source()), settings(job)));
    }
  }

  Origin of(CellJob job) {
    return Objects.requireNonNull(origins.get(job.cell()));
  }

  String build() {
    return build;
  }

  PlugIns plugIns() {
    return plugIns;
  }

  /** By each method that runs the user's own code, a hash of that. */
  Map<String, String> programs(Suite suite) {
    Map<String, String> programs = new TreeMap<>();
    for (CellJob job : suite.jobs()) {
      String program = of(job).program();
      if (!program.isEmpty()) {
        programs.merge(job.cell().method(), program, (a, b) -> a.contains(b) ? a : a + b);
      }
    }
    return programs;
  }

  /** The cell's files that are no longer what they were when the suite was read. */
  List<Path> changed(CellJob job) {
    Stream<Path> code =
        plugInsUsed.getOrDefault(job.cell(), List.of()).stream()
            .flatMap(used -> used.files().stream());
    return Stream.concat(files.changed(job).stream(), code.filter(plugInFiles::hasChanged))
        .toList();
  }

  /** What bears on one fork's result; so not the number of forks, the batches or the timeout. */
  private static String settings(CellJob job) {
    Variant variant = job.variant();
    Timing timing = job.timing();
    Map<String, String> limits = new TreeMap<>();
    variant
        .limits()
        .forEach((key, value) -> limits.put(key, value.stripTrailingZeros().toPlainString()));
    boolean solve = job.cell().kind() == Kind.SOLVE;
    return hash(
        List.of(
                variant.solver(),
                new TreeMap<>(variant.parameters()),
                limits,
                variant.launch(),
                variant.mip(),
                // A program's ratio is only ever the suite's word, so a stored row can take a new
                // one.
                variant.program() == null ? variant.ratio() : 0,
                timing.repeats(),
                solve ? timing.warmupItems() : timing.iterationSeconds(),
                timing.warmupSeconds(),
                timing.jvmOptions())
            .toString());
  }

  static String hash(String text) {
    return Digest.of(text.getBytes(UTF_8));
  }
}
