package org.incknap.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.ResultFolder;
import org.incknap.bench.store.Results;
import org.incknap.bench.store.Revision;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.RunManifest;
import org.incknap.bench.store.Shard;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.Suite;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** A suite with the code that runs it. It makes a results folder hold that suite's rows alone. */
public final class Study {
  /**
   * The arguments of {@code bench} that repeat a run, apart from those that name files.
   *
   * @param suite the built-in suite, or the file in a results folder
   * @param options those that change the suite
   * @param filters those that select some of its cells
   */
  public record Command(String suite, List<String> options, List<String> filters) {}

  private final Suite suite;
  private final Build build;
  private final Command command;
  private final PrintWriter log;
  private final Origins origins;
  private final RowMatcher matcher;
  private final InputCopies copies;

  /** What becomes of stored rows is told to {@code log}. */
  public Study(Suite suite, Build build, Command command, boolean keepOtherBuilds, PrintWriter log)
      throws IOException {
    this.suite = suite;
    this.build = build;
    this.command = command;
    this.log = log;
    origins = new Origins(suite, build);
    matcher = new RowMatcher(suite, origins, keepOtherBuilds);
    copies = new InputCopies(suite, origins.plugIns().all());
  }

  /** A folder that is new for each build, and for each {@code name} by which a suite is run. */
  public Path defaultFolder(String name) {
    String hash = Origins.hash(name + command.options + origins.build());
    return Path.of("bench-results", suite.name() + "-" + hash.substring(0, 8));
  }

  Build build() {
    return build;
  }

  Origins origins() {
    return origins;
  }

  /** The rows that a run would find in the folder, which is not touched. */
  List<Row> preview(Path path) throws IOException {
    if (!Results.areIn(path)) {
      return List.of();
    }
    Results stored = Results.read(path);
    refuseUnrelated(path, stored);
    Revision revision = matcher.revise(path, stored);
    say(matcher.describe(revision, "Would be set aside"));
    return revision.rows();
  }

  /** Opens the folder, takes the shard's cells if there is one, and revises what it holds. */
  ResultFolder open(Path path, CellSelection selection, @Nullable Shard shard) throws IOException {
    ResultFolder folder = ResultFolder.open(path, manifest(true), suite.text());
    try {
      return folder.exclusively(() -> revised(folder, path, selection, shard));
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  /** At the end of a run. */
  void finish(ResultFolder folder) throws IOException {
    copies.refreshMentioned(folder.path());
  }

  private ResultFolder revised(
      ResultFolder open, Path asGiven, CellSelection selection, @Nullable Shard shard)
      throws IOException {
    Path folder = open.path();
    refuseUnrelated(asGiven, open.read());
    Results stored = open.fold();
    Revision revision = matcher.revise(folder, stored);
    // A run of the earlier suite would go on adding rows that are stale by now.
    if (!stored.run().hasCellsOf(manifest(true)) || revision.movesRows()) {
      open.requireIdle();
    }
    if (shard != null) {
      open.claim(shard);
    }
    Path archive = revision.archive(folder, stored).orElse(folder);
    say(matcher.describe(revision, "Set aside in " + asGiven.resolve(folder.relativize(archive))));
    Set<Cell> selected = selection.jobs().stream().map(CellJob::cell).collect(Collectors.toSet());
    RunManifest run =
        manifest(revision.rows().stream().map(Row::cell).allMatch(selected::contains));
    revision.apply(
        folder,
        stored,
        revision.kept().isEmpty() ? run : run.startedAt(stored.run().started()),
        suite.text());
    say(copies.store(folder));
    return open;
  }

  /** Another name and no cell in common is more likely a mistyped --out than a revision. */
  private void refuseUnrelated(Path folder, Results stored) {
    if (!stored.run().suite().equals(suite.name())
        && !stored.rows().isEmpty()
        && !matcher.knowsAny(stored.rows())) {
      throw new IllegalArgumentException(
          folder
              + " holds results of another suite, "
              + stored.run().suite()
              + "; choose another --out");
    }
  }

  /** Filters belong in its command unless the folder has rows that they leave out. */
  private RunManifest manifest(boolean filtered) {
    List<String> words =
        new ArrayList<>(List.of("java", "-jar", "incknap.jar", "bench", command.suite));
    words.addAll(filtered ? command.filters : List.of());
    words.addAll(command.options);
    words.addAll(copies.options());
    return new RunManifest(
        RunManifest.FORMAT,
        suite.name(),
        suite.hash(),
        Build.version(),
        Build.commit(),
        origins.build(),
        origins.programs(suite),
        Shell.line(words),
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        suite.experiments());
  }

  private void say(List<String> lines) {
    lines.forEach(line -> log.println(Text.printable(line)));
    log.flush();
  }
}
