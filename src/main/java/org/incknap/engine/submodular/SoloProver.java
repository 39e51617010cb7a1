package org.incknap.engine.submodular;

import java.util.function.Function;
import org.incknap.engine.submodular.shared.Stepwise;
import org.jspecify.annotations.Nullable;

/** A method that runs on one worker alone, and is made by it on its first turn. */
final class SoloProver implements Prover {
  private final int host;
  private final Function<SearchWorker, Stepwise> maker;
  private @Nullable Stepwise method;
  private boolean exhausted;

  SoloProver(int host, Function<SearchWorker, Stepwise> maker) {
    this.host = host;
    this.maker = maker;
  }

  @Override
  public boolean step(SearchWorker worker) {
    if (worker.index != host || exhausted) {
      return false;
    }
    method = method != null ? method : maker.apply(worker);
    exhausted = !method.step();
    worker.offerBound(Math.max(method.bound(), worker.value()));
    return true;
  }

  @Override
  public long bound() {
    return method == null ? Long.MAX_VALUE : method.bound();
  }

  @Override
  public long nextWork() {
    return method == null ? 0 : method.nextWork();
  }

  @Override
  public boolean isExhausted() {
    return exhausted;
  }
}
