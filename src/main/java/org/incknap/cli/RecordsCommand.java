package org.incknap.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.incknap.bench.records.BenchmarkFolder;
import org.incknap.bench.records.RecordEntry;
import org.incknap.engine.Algorithms;
import org.incknap.engine.run.RefusedException;
import org.incknap.generate.Families;
import org.incknap.io.InputException;
import org.incknap.io.InstanceFiles;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Progress;
import org.incknap.model.Solution;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "records",
    description = {
      "Verifies or improves the records of a benchmark set.",
      "A value only ever rises, and a bound only falls. Exits with 1 if a record does not hold."
    },
    footer = {"%nExample:", "  incknap records benchmark --improve --only mine --time-limit 60"})
final class RecordsCommand extends Subcommand {
  @Parameters(paramLabel = "FOLDER", description = "Holds records.csv and plans/.")
  private Path folder = Path.of("");

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "Only the records with this in their names.")
  private String only = "";

  @Option(
      names = "--improve",
      description =
          "Solve each open instance, from its best plan, with the solver and limits below.")
  private boolean improve;

  @Option(
      names = "--offer",
      paramLabel = "PATH",
      description = "Anyone's plan in a file NAME.csv, or a folder of them. Better ones are kept.")
  private @Nullable Path offered;

  @Option(names = "--credit", paramLabel = "TEXT", description = "What found the offered plans.")
  private String credit = "offered";

  @Option(
      names = "--instances",
      paramLabel = "DIR",
      description = "Write each instance to DIR/NAME.")
  private @Nullable Path instances;

  @Mixin private SolverOptions solver = new SolverOptions();

  private int faults;

  @Override
  public Integer call() throws IOException {
    if (solver.startFile != null) {
      throw new IllegalArgumentException(
          "records start from their own plans; use --offer, not --start");
    }
    Options options = solver.toOptions();
    BenchmarkFolder set = new BenchmarkFolder(folder);
    List<RecordEntry> entries = selected(set.entries());
    int width = entries.stream().mapToInt(entry -> entry.name().length()).max().orElseThrow();
    int proved = 0;
    int improved = 0;
    for (RecordEntry before : entries) {
      Instance instance = Families.generate(before.recipe());
      if (instances != null) {
        InstanceFiles.write(instance, instances.resolve(before.name()));
      }
      RecordEntry after =
          offered != null ? offer(set, before, instance, planOffered(offered, before)) : before;
      if (improve && (!after.isProved() || set.fault(after, instance).isPresent())) {
        after = solve(set, after, instance, options);
      }
      set.fault(after, instance).ifPresent(why -> complain(before, why));
      if (after.value() > before.bound()) {
        complain(
            before, "a plan is worth more than its bound " + before.bound() + ", which was wrong");
      }
      proved += after.isProved() ? 1 : 0;
      improved += after.equals(before) ? 0 : 1;
      if (after.hasRecord()) {
        out().println(line(before, after, width));
        out().flush();
      }
    }
    out()
        .println(
            "Records: %s. Proved optimal: %s. Improved: %s. Faults: %s."
                .formatted(entries.size(), proved, improved, faults));
    return faults == 0 ? 0 : Failures.FAILED;
  }

  private List<RecordEntry> selected(List<RecordEntry> all) {
    Pattern pattern = Pattern.compile(only);
    List<RecordEntry> named =
        all.stream().filter(entry -> pattern.matcher(entry.name()).find()).toList();
    if (named.isEmpty()) {
      throw new IllegalArgumentException(
          "no record in " + folder + " has " + Text.quoted(only) + " in its name");
    }
    Path path = offered;
    if (path == null) {
      return named;
    }
    List<RecordEntry> withPlans =
        named.stream().filter(entry -> isPlanOf(planOffered(path, entry), entry)).toList();
    if (withPlans.isEmpty()) {
      throw new IllegalArgumentException(
          "no plan at "
              + path
              + " is named after a record, as "
              + named.get(0).name()
              + ".csv would be");
    }
    return withPlans;
  }

  private static Path planOffered(Path path, RecordEntry entry) {
    return Files.isDirectory(path) ? path.resolve(entry.name() + ".csv") : path;
  }

  private static boolean isPlanOf(Path file, RecordEntry entry) {
    return file.endsWith(entry.name() + ".csv") && Files.exists(file);
  }

  private RecordEntry offer(BenchmarkFolder set, RecordEntry entry, Instance instance, Path file)
      throws IOException {
    try {
      Plan plan = InstanceFiles.readPlan(instance, file);
      return set.submit(entry, instance, plan, instance.trivialBound(), credit);
    } catch (InputException | IllegalArgumentException e) {
      complain(entry, "the offered plan was not taken: " + e.getMessage());
      return entry;
    }
  }

  private RecordEntry solve(
      BenchmarkFolder set, RecordEntry entry, Instance instance, Options options)
      throws IOException {
    Optional<Plan> start = set.plan(entry, instance);
    try {
      Solution solution = IncKnap.solve(instance, start.map(options::withStart).orElse(options));
      String name = options.solver().name();
      // No one has checked a plug-in's proof, and a stored bound never rises again.
      long bound = Algorithms.named(name).isPresent() ? solution.bound() : instance.trivialBound();
      return set.submit(entry, instance, solution.plan(), bound, name);
    } catch (RefusedException e) {
      err().println("Note: " + entry.name() + " is passed over, as " + e.getMessage());
      return entry;
    }
  }

  private void complain(RecordEntry entry, String why) {
    faults++;
    err().println("incknap: " + entry.name() + ": " + Text.printable(why));
  }

  private static String line(RecordEntry before, RecordEntry after, int width) {
    double gap = new Progress(0, after.value(), after.bound()).gap();
    return String.format(
            Locale.ROOT,
            "%-" + width + "s %20d  %-16s%s%s",
            after.name(),
            after.value(),
            after.isProved() ? "optimal" : String.format(Locale.ROOT, "gap %.2g %%", 100 * gap),
            after.value() > before.value() ? " better plan" : "",
            after.bound() < before.bound() ? " better bound" : "")
        .stripTrailing();
  }
}
