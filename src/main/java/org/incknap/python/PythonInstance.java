package org.incknap.python;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.CopyOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.incknap.io.InstanceFiles;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.MethodStats;
import org.incknap.model.Plan;
import org.incknap.model.Progress;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.model.Units;
import org.incknap.reduce.AllOrNothing;
import org.incknap.reduce.Reduced;
import org.incknap.reduce.Reduction;
import org.incknap.reduce.Verdict;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.jspecify.annotations.Nullable;

/** An instance as Python sees it. Results are JSON, whose names are those of Python's classes. */
public final class PythonInstance {
  private final Reading outline;
  private final @Nullable OracleReadings oracle;

  /** What Algorithm 1 leaves: the modular instance, and as JSON its items and their cost. */
  public record Kept(PythonInstance instance, String answer) {}

  PythonInstance(Reading outline, @Nullable OracleReadings oracle) {
    this.outline = outline;
    this.oracle = oracle;
  }

  /** For an instance that was made in Java. */
  public static PythonInstance of(Instance instance) {
    return new PythonInstance(new Reading(instance, List.of(), BigDecimal.ZERO), null);
  }

  static PythonInstance of(OracleReadings oracle) {
    return new PythonInstance(oracle.outline(), oracle);
  }

  static Reading read(DataTables tables, FloatRounding rounding) {
    List<String> notes = new ArrayList<>();
    Instance instance = tables.read(notes);
    notes.addAll(rounding.notes);
    return new Reading(instance, notes, rounding.error);
  }

  /** The numbers as they were taken, and the notes on that. */
  public String describe() {
    Instance instance = outline.instance();
    Units units = instance.units();
    return new Answer()
        .column("ids", instance.size(), instance::id)
        .column("profits", instance.size(), item -> units.profit(instance.profit(item)))
        .column("weights", instance.size(), item -> units.weight(instance.weight(item)))
        .column("capacities", instance.periods(), t -> units.weight(instance.capacity(t)))
        .column("deltas", instance.periods(), t -> units.delta(instance.delta(t)))
        .put("notes", outline.notes())
        .toString();
  }

  /** Solves on the calling thread; interrupting that gives the best plan so far. */
  public String solve(
      Options options, @Nullable String reduction, @Nullable GivenPlan start, boolean stats) {
    return apply(
            reading ->
                solve(reading, options.withReduction(reading.reduction(reduction)), start, stats))
        .toString();
  }

  private static Answer solve(
      Reading reading, Options given, @Nullable GivenPlan start, boolean stats) {
    Instance instance = reading.instance();
    double epsilon = Math.max(given.limits().epsilon(), reading.tolerance());
    Options options = given.withLimits(given.limits().withEpsilon(epsilon));
    options = start == null ? options : options.withStart(start.on(instance));
    AtomicReference<MethodStats> methods =
        new AtomicReference<>(new MethodStats(List.of(), "", ""));
    long earlier = reading.furtherCalls();
    Solution solution =
        IncKnap.solve(instance, stats ? options.withMethodListener(methods::set) : options);
    PlanTables plan = new PlanTables(reading, solution.plan());
    double gap = new Progress(0, plan.value(), solution.bound()).gap();
    boolean optimal = plan.value() == solution.bound();
    StopReason stop = solution.stopReason();
    // The bonus for a rounded function leaves a gap that no search can close.
    if (reading.tolerance() > 0 && solution.gap() <= reading.tolerance()) {
      stop = optimal ? StopReason.PROVED : StopReason.FINISHED;
    }
    return plan.answer()
        .put("bound", instance.units().value(solution.bound()))
        .put("gap", gap)
        .put("optimal", optimal)
        .put("stop_reason", stop.label())
        .put("all_or_nothing", solution.allOrNothing())
        .put("oracle_calls", solution.effort().oracleCalls() + reading.furtherCalls() - earlier)
        .put("items_kept", solution.effort().itemsKept())
        .put("work", solution.effort().work())
        .put("seconds", solution.effort().seconds())
        .put("rounding_error", reading.roundingError())
        .put("notes", Stream.concat(reading.notes().stream(), solution.notes().stream()).toList())
        .put("_methods", table(Objects.requireNonNull(methods.get())));
  }

  private static Answer table(MethodStats stats) {
    List<MethodStats.Entry> all = stats.methods();
    return new Answer()
        .column("name", all.size(), k -> all.get(k).name())
        .column("work", all.size(), k -> all.get(k).work())
        .column("plans", all.size(), k -> all.get(k).plans())
        .column("bounds", all.size(), k -> all.get(k).bounds())
        .column("gave_plan", all.size(), k -> all.get(k).name().equals(stats.planBy()))
        .column("gave_bound", all.size(), k -> all.get(k).name().equals(stats.boundBy()));
  }

  /** Values a plan, or names what it breaks. */
  public String evaluate(GivenPlan given) {
    return apply(reading -> evaluate(reading, given.on(reading.instance()))).toString();
  }

  private static Answer evaluate(Reading reading, Plan plan) {
    List<String> violations = Evaluation.violations(reading.instance(), plan);
    Answer answer =
        violations.isEmpty()
            ? new PlanTables(reading, plan).answer()
            : new Answer()
                .put("value", null)
                .column("periods", plan.size(), item -> plan.period(item) + 1)
                .put("_tables", new Answer());
    return answer.put("feasible", violations.isEmpty()).put("violations", violations);
  }

  /** Tests for the all-or-nothing property, in the default way if {@code calls} is null. */
  public String check(long seed, @Nullable Integer calls) {
    Function<Instance, Verdict> check =
        instance ->
            calls == null
                ? AllOrNothing.check(instance)
                : AllOrNothing.check(instance, seed, calls);
    return (oracle != null ? oracle.check(check) : Answer.of(check.apply(outline.instance())))
        .toString();
  }

  /** Runs the reduction of this name, or else the one that suits the function. */
  public Kept reduce(@Nullable String reduction) {
    return apply(reading -> reduce(reading, reading.reduction(reduction)));
  }

  private Kept reduce(Reading reading, Reduction reduction) {
    Instance instance = reading.instance();
    if (instance.hasConditions()) {
      throw new IllegalArgumentException(
          "Theorem 1 covers no conditions, resources, earnings or negative profits; solve takes them");
    } else if (oracle != null && !instance.isDeclaredAllOrNothing()) {
      throw new IllegalArgumentException(
          "Algorithm 1 needs an all-or-nothing function; if check agrees, give all_or_nothing=True");
    }
    long earlier = reading.furtherCalls();
    Reduced reduced = reduction.apply(instance);
    int[] kept = reduced.items();
    Arrays.sort(kept);
    Instance modular =
        instance.modularization(kept).toBuilder()
            .ids(IntStream.of(kept).mapToObj(instance::id).toList())
            .labels(IntStream.range(0, instance.periods()).mapToObj(instance::label).toList())
            .build();
    Answer answer =
        new Answer()
            .column("items", kept.length, k -> kept[k])
            .put("oracle_calls", reduced.oracleCalls() + reading.furtherCalls() - earlier)
            .put("items_passed", reduced.itemsPassed());
    return new Kept(new PythonInstance(reading.with(modular), null), answer.toString());
  }

  /** Writes an instance folder or a workbook. */
  public void write(String path, boolean replace) throws IOException {
    if (oracle != null) {
      throw new IllegalArgumentException("a function in Python cannot be written to a file");
    }
    CopyOption[] options =
        replace ? new CopyOption[] {StandardCopyOption.REPLACE_EXISTING} : new CopyOption[0];
    InstanceFiles.write(outline.instance(), Path.of(path), options);
  }

  private <T> T apply(Function<Reading, T> task) {
    return oracle != null ? oracle.apply(task) : task.apply(outline);
  }
}
