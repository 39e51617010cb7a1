package org.incknap.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongUnaryOperator;
import org.incknap.engine.run.BoundSink;
import org.incknap.engine.run.Listeners;
import org.incknap.engine.run.Referee;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.engine.run.WorkMeter;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.MethodStats;
import org.incknap.model.Plan;
import org.junit.jupiter.api.Test;

class PortfolioTest {
  private static final Instance INSTANCE =
      Instance.builder().profits(1, 1_000_000_000).weights(1, 1).capacities(1).build();
  private static final long WORK = 40_000_000;
  private static final long MEMORY = 1200;

  private final List<MethodStats> heard = new ArrayList<>();

  private record Desk(Run run) implements Workspace {
    @Override
    public WorkMeter meter() {
      return run;
    }

    @Override
    public BoundSink bounds() {
      return run;
    }

    @Override
    public long value() {
      return run.value();
    }
  }

  @Test
  void theProverWhoseBoundFallsGetsMostWorkAndTheOtherSome() {
    MethodStats stats =
        solve(
            1,
            "",
            prover("stuck", steps -> 900_000),
            prover("falling", steps -> 1_000_000 - 20 * steps));
    assertThat(stats.boundBy()).isEqualTo("falling");
    assertThat(work(stats, "falling")).isGreaterThan(3 * work(stats, "stuck"));
    assertThat(work(stats, "stuck")).isGreaterThan(WORK / 50);
    assertThat(stats.methods().stream().mapToLong(MethodStats.Entry::work).sum())
        .isBetween(WORK, WORK + 2000);
  }

  @Test
  void aPlanFoundOnAnotherThreadKeepsItsSource() {
    MethodRow<Desk> finder =
        MethodRow.bounds(
            "finder",
            "",
            (desk, bytes) ->
                () -> {
                  boolean elsewhere = desk.run.settings().seed() != 0;
                  desk.run.offer(Plan.of(elsewhere ? 0 : Plan.NEVER, Plan.NEVER));
                  return !desk.run.spend(1000);
                });
    MethodStats stats = solve(2, "", prover("stuck", steps -> 900_000), finder);
    assertThat(List.of(stats.planBy(), stats.boundBy())).containsExactly("finder", "stuck");
  }

  @Test
  void aMethodThatIsSwitchedOffNeverRuns() {
    MethodRow<Desk> first = MethodRow.first("first", "", desk -> desk.run.offerBound(5));
    MethodStats stats =
        solve(1, "first, off", first, prover("off", steps -> 6), prover("on", steps -> 7));
    assertThat(stats.methods()).extracting(MethodStats.Entry::name).containsExactly("start", "on");
  }

  @Test
  void keptMemoryIsDividedAndScratchIsShared() {
    Map<String, Long> given = new ConcurrentHashMap<>();
    solve(
        1,
        "",
        taker("a", given).withMemory(1),
        taker("b", given).withMemory(2),
        taker("c", given).withScratch(3),
        taker("d", given).withScratch(3),
        taker("e", given).withMemory(9).when("never", desk -> false));
    assertThat(given).isEqualTo(Map.of("a", 200L, "b", 400L, "c", 600L, "d", 600L));
  }

  @Test
  void anInvalidBoundIsBlamedOnItsMethod() {
    MethodRow<Desk> best =
        MethodRow.first("best", "", desk -> desk.run.offer(Plan.of(Plan.NEVER, 0)));
    MethodRow<Desk> wrong = MethodRow.first("wrong", "", desk -> desk.run.offerBound(5));
    assertThatThrownBy(() -> solve(1, "", wrong, best)).hasMessageContaining("bound 5 of wrong");
  }

  @SafeVarargs
  private MethodStats solve(int threads, String without, MethodRow<Desk>... rows) {
    Limits limits = Limits.DEFAULT.withWork(WORK).withMemoryBytes(MEMORY);
    Settings settings = new Settings("test", limits, 0, threads, Map.of(Settings.WITHOUT, without));
    Listeners listeners = new Listeners(progress -> {}, claim -> {}, heard::add);
    Referee run = new Referee(INSTANCE, settings, listeners, System.nanoTime());
    Team.solve(new MethodTable<>("test", List.of(rows)), new Desk(run), run, false, 1, Desk::new);
    run.reportMethods();
    return heard.get(heard.size() - 1);
  }

  private static MethodRow<Desk> prover(String name, LongUnaryOperator boundAfter) {
    return MethodRow.bounds(
        name,
        "",
        (desk, bytes) ->
            new Method() {
              private long steps;

              @Override
              public boolean step() {
                steps++;
                return !desk.run.spend(1000);
              }

              @Override
              public long bound() {
                return boundAfter.applyAsLong(steps);
              }
            });
  }

  private static MethodRow<Desk> taker(String name, Map<String, Long> given) {
    return MethodRow.plans(
        name,
        "",
        (desk, bytes) -> {
          given.put(name, bytes);
          return () -> false;
        });
  }

  private static long work(MethodStats stats, String name) {
    return stats.methods().stream()
        .filter(method -> method.name().equals(name))
        .findAny()
        .orElseThrow()
        .work();
  }
}
