package org.incknap.bench.external;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.incknap.bench.store.Status;
import org.incknap.model.Instance;
import org.incknap.model.StopReason;
import org.incknap.solve.Search;
import org.incknap.util.Text;

/** One run of a program, from its start until it and everything that it started have ended. */
final class ProgramRun {
  /** The exit status by which a program declines an instance; test harnesses use it for "skip". */
  private static final int DECLINED = 77;

  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(5);
  // Time enough to see a late answer, and say so.
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final int QUOTED_LENGTH = 200;

  private final Instance instance;
  private final Search search;
  private final Consumer<String> log;
  private final Answers answers;
  private String lastError = "";

  ProgramRun(Instance instance, Search search, Consumer<String> log) {
    this.instance = instance;
    this.search = search;
    this.log = log;
    answers = new Answers(instance, search);
  }

  void run(ProcessBuilder command, Path scratch) throws IOException {
    long limit = System.nanoTime() + search.timeLeft().toNanos();
    long end = limit + (long) (Deadline.moment(instance.size()) * 1e9) + PATIENCE_NANOS;
    ProcessFamily family = ProcessFamily.start(command, scratch);
    Process process = family.head();
    try (ProgramOutput output = new ProgramOutput(process, instance.size())) {
      process.getOutputStream().close();
      readWhile(process::isAlive, limit, output, family);
      boolean signalled = process.isAlive() && !output.isFlooded();
      if (signalled) {
        family.askToEnd();
        // A shell that started the solver dies of the signal, and the solver answers after it.
        readWhile(() -> process.isAlive() || !output.hasEnded(), end, output, family);
      }
      boolean ended = !process.isAlive();
      int children = family.stop();
      // A child that was not found may keep the pipe open.
      readWhile(() -> !output.hasEnded(), System.nanoTime() + PATIENCE_NANOS, output, family);
      if (output.isFlooded()) {
        throw new ExternalFailure(
            Status.ERROR,
            "the program flooded its output with over "
                + ProgramOutput.FLOOD_MIB
                + " MiB, and was stopped");
      } else if (!ended) {
        recordOverrun("did not end at SIGTERM, and was stopped");
      } else if (signalled && process.exitValue() != 0 && process.exitValue() != DECLINED) {
        recordOverrun("was stopped by SIGTERM at the time limit");
      } else {
        recordExit(process.exitValue(), output, children);
      }
    } catch (InterruptedException e) {
      search.stop(StopReason.INTERRUPTED);
      Thread.currentThread().interrupt();
    } finally {
      family.stop();
    }
  }

  private void readWhile(
      BooleanSupplier goesOn, long until, ProgramOutput output, ProcessFamily family)
      throws InterruptedException {
    while (goesOn.getAsBoolean() && !output.isFlooded() && System.nanoTime() - until < 0) {
      readLine(output);
      family.trackChildren();
    }
  }

  private void readLine(ProgramOutput output) throws InterruptedException {
    ProgramOutput.Line line = output.next(POLL_NANOS);
    if (line != null && line.isAnswer()) {
      answers.take(line.text());
    } else if (line != null) {
      log.accept(line.text());
      lastError = line.isError() ? line.text() : lastError;
    }
  }

  private void recordOverrun(String stopped) {
    if (!answers.hasPlan()) {
      throw new ExternalFailure(
          Status.TIMEOUT, "the program " + stopped + " before it had printed and flushed a plan");
    }
    search.stop(StopReason.TIME_LIMIT);
    search.note("The program " + stopped + ".");
  }

  private void recordExit(int status, ProgramOutput output, int children) {
    String cause = Text.printable(lastError.strip());
    cause =
        cause.isEmpty() ? "" : ": " + cause.substring(0, Math.min(QUOTED_LENGTH, cause.length()));
    if (status == DECLINED) {
      throw new ExternalFailure(Status.SKIPPED, "the program declined the instance" + cause);
    }
    if (status != 0) {
      throw new ExternalFailure(
          Status.ERROR, "the program ended with the status " + status + cause);
    }
    // Only now, since the last line of a program that was cut off may be half a number.
    output.unfinishedAnswer().ifPresent(answers::take);
    if (search.timeLeft().isZero()) {
      search.stop(StopReason.TIME_LIMIT);
    }
    if (!answers.hasPlan()) {
      search.note("The program printed no plan.");
    }
    if (children > 0) {
      search.note(
          children == 1
              ? "The program left a process running, which was stopped."
              : "The program left " + children + " processes running, which were stopped.");
    }
  }
}
