package org.incknap.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.solve.Search;
import org.incknap.solve.Solver;

/** A plug-in solver whose seed picks its way of going wrong. With any other seed it behaves. */
public final class Saboteur implements Solver {
  static final int THROWS = 11;
  static final int HANGS = 12;
  static final int FILLS_THE_HEAP = 13;
  static final int EXITS = 14;
  static final int OVERFILLS = 15;
  static final int UNDERSTATES_THE_BOUND = 16;
  static final int WAITS_FOR_THE_GATE = 17;
  static final int LEAVES_A_THREAD = 18;
  static final int IMPROVES_LATE = 19;

  @Override
  public String name() {
    return "saboteur";
  }

  @Override
  public String guarantee() {
    return "none";
  }

  @Override
  public Map<String, String> parameters() {
    return Map.of("gate", "");
  }

  @Override
  public Optional<String> refusal(Instance instance) {
    return instance.periods() == 7 ? Optional.of("dislikes seven periods") : Optional.empty();
  }

  @Override
  public void solve(Instance instance, Search search) {
    switch ((int) search.options().seed()) {
      case THROWS -> throw new IllegalArgumentException("on purpose");
      case HANGS -> awaitFile(Path.of("no such file"));
      case FILLS_THE_HEAP -> fillTheHeap();
      case EXITS -> haltLeavingAFile(Path.of(search.options().parameter("gate")));
      case OVERFILLS -> search.offer(Plan.of(new int[instance.size()]));
      case UNDERSTATES_THE_BOUND -> search.offerBound(1);
      case WAITS_FOR_THE_GATE -> awaitFile(Path.of(search.options().parameter("gate")));
      case LEAVES_A_THREAD -> new Thread(Saboteur::spin).start();
      case IMPROVES_LATE -> improveLate(instance, search);
      default -> search.offer(Plan.inOrder(instance, 0));
    }
  }

  private static void improveLate(Instance instance, Search search) {
    search.offer(Plan.inOrder(instance, 0));
    long end = System.nanoTime() + search.timeLeft().toNanos() + 400_000_000;
    while (System.nanoTime() < end) {
      LockSupport.parkNanos(20_000_000);
    }
    search.offer(Plan.inOrder(instance, 0, 1));
  }

  /** Says in the gate where the temporary file is. */
  private static void haltLeavingAFile(Path gate) {
    try {
      Files.writeString(gate, Files.createTempFile("native", ".so").toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().halt(7);
  }

  private static void awaitFile(Path file) {
    while (!Files.exists(file)) {
      LockSupport.parkNanos(20_000_000);
    }
  }

  private static void spin() {
    while (!Thread.interrupted()) {
      Thread.onSpinWait();
    }
  }

  private static void fillTheHeap() {
    List<long[]> hoard = new ArrayList<>();
    while (hoard.size() < Integer.MAX_VALUE) {
      hoard.add(new long[1 << 20]);
    }
  }
}
