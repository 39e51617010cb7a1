package org.incknap.engine.submodular;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.incknap.engine.function.FunctionStructure;
import org.incknap.engine.run.Run;
import org.incknap.engine.submodular.heuristic.Advice;
import org.incknap.engine.submodular.heuristic.HeuristicPortfolio;
import org.incknap.engine.submodular.shared.SubmodularProblem;
import org.jspecify.annotations.Nullable;

/** The workers of one search, each with heuristics of its own. Worker 0 is the calling thread. */
final class SearchTeam {
  // The heuristics of all workers get one part in so many of the memory cap, and proofs the rest.
  private static final int HEURISTICS_PART = 4;
  // What a further worker's heuristics take at least, for each item.
  private static final int BYTES_PER_ITEM = 200;

  private final SubmodularProblem problem;
  private final Run run;
  private final @Nullable SearchWorker[] workers;
  private final @Nullable HeuristicPortfolio[] portfolios;
  private FunctionStructure structure = FunctionStructure.Plain.OPAQUE;
  private Advice advice;

  SearchTeam(SubmodularProblem problem, Run run, int threads) {
    this.problem = problem;
    this.run = run;
    long affordable =
        run.memoryBytes() / HEURISTICS_PART / (BYTES_PER_ITEM * (problem.size + 1L) + (4 << 20));
    workers = new SearchWorker[(int) Math.min(threads, Math.max(2, affordable))];
    portfolios = new HeuristicPortfolio[workers.length];
    advice = new Advice(problem.useful, new double[problem.periods]);
    worker(0, run);
  }

  int size() {
    return workers.length;
  }

  SearchWorker first() {
    return Objects.requireNonNull(workers[0]);
  }

  long memoryForProof() {
    return run.memoryBytes() - run.memoryBytes() / HEURISTICS_PART;
  }

  /** Lets the heuristics read the function's structure; before any is used. */
  void use(FunctionStructure known) {
    structure = known;
  }

  Advice advice() {
    return advice;
  }

  /** Only between calls of {@link #each}. */
  void advise(Advice newAdvice) {
    advice = newAdvice;
    Arrays.stream(portfolios).filter(Objects::nonNull).forEach(own -> own.advise(advice));
  }

  /** Only for the worker's own thread. */
  HeuristicPortfolio heuristics(SearchWorker worker) {
    HeuristicPortfolio own = portfolios[worker.index];
    if (own == null) {
      own =
          new HeuristicPortfolio(
              problem, structure, advice, worker.oracle, worker, worker, worker.seed);
      portfolios[worker.index] = own;
    }
    return own;
  }

  /** Runs the task on the first {@code count} workers at once, and waits for all. */
  void each(int count, Consumer<SearchWorker> task) {
    run.inParallel(
        count,
        (own, index) -> {
          task.accept(worker(index, own));
          HeuristicPortfolio heuristics = portfolios[index];
          if (heuristics != null) {
            heuristics.flush();
          }
        });
    first().attach(run);
  }

  private SearchWorker worker(int index, Run own) {
    SearchWorker worker = workers[index];
    if (worker == null) {
      long memory = run.memoryBytes() / HEURISTICS_PART / workers.length;
      worker = new SearchWorker(index, problem.instance, own, memory);
      workers[index] = worker;
    }
    worker.attach(own);
    return worker;
  }
}
