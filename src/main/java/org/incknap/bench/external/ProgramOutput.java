package org.incknap.bench.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a program's standard output and error, in bounded memory whatever it prints. A
 * program that prints answers faster than they are verified is made to wait, but logging never
 * holds it up.
 */
final class ProgramOutput implements AutoCloseable {
  /**
   * A line without its end.
   *
   * @param isAnswer whether it is a plan or bound on standard output, and so not for the log
   * @param isError whether it is from standard error
   */
  record Line(String text, boolean isAnswer, boolean isError) {}

  static final int FLOOD_MIB = 16;

  private static final int LOGGED_MIB = 1;
  private static final int BYTES_PER_ITEM = 12;
  private static final int WAITING_ANSWERS = 16;

  private final BlockingQueue<Line> lines = new LinkedBlockingQueue<>();
  private final Semaphore roomForAnswers = new Semaphore(WAITING_ANSWERS);
  private final AtomicLong otherBytes = new AtomicLong();
  private final long longestLine;
  private final List<Thread> readers;
  private volatile boolean flooded;
  private volatile @Nullable String unfinishedAnswer;

  ProgramOutput(Process process, int items) {
    longestLine = (FLOOD_MIB << 20) + (long) BYTES_PER_ITEM * items;
    readers =
        List.of(reader(process.getInputStream(), false), reader(process.getErrorStream(), true));
    readers.forEach(Thread::start);
  }

  /** The next line, or null if none comes in that time. */
  @Nullable Line next(long nanos) throws InterruptedException {
    Line line = lines.poll(nanos, TimeUnit.NANOSECONDS);
    if (line != null && line.isAnswer()) {
      roomForAnswers.release();
    }
    return line;
  }

  /** Whether the program printed too much, so that it is no longer read. */
  boolean isFlooded() {
    return flooded;
  }

  /** Whether reading has ended on both streams, and all their lines were taken. */
  boolean hasEnded() {
    return readers.stream().noneMatch(Thread::isAlive) && lines.isEmpty();
  }

  /** An answer at the very end of the output that no line end follows. */
  Optional<String> unfinishedAnswer() {
    return Optional.ofNullable(unfinishedAnswer);
  }

  @Override
  public void close() {
    readers.forEach(Thread::interrupt);
  }

  private Thread reader(InputStream in, boolean isError) {
    Runnable task =
        () -> {
          // Java closes the pipe under this lock when the program ends, though its children may
          // write on.
          synchronized (in) {
            read(in, isError);
          }
        };
    Thread reader = new Thread(task, "incknap-program-output");
    reader.setDaemon(true);
    return reader;
  }

  private void read(InputStream in, boolean isError) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte[] block = new byte[1 << 16];
    try {
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        int from = 0;
        for (int at = 0; at < count; at++) {
          // A carriage return alone ends the lines of a progress bar.
          if (block[at] == '\n' || block[at] == '\r') {
            line.write(block, from, at - from);
            deliver(line.toString(UTF_8), isError);
            line.reset();
            from = at + 1;
          }
        }
        line.write(block, from, count - from);
        if (line.size() > longestLine || otherBytes.get() > FLOOD_MIB << 20) {
          flooded = true;
          return;
        }
      }
      if (!isError && Answers.isAnswer(line.toString(UTF_8))) {
        unfinishedAnswer = line.toString(UTF_8);
      } else {
        deliver(line.toString(UTF_8), isError);
      }
    } catch (IOException | InterruptedException runIsOver) {
      // Nobody is waiting for the rest.
    }
  }

  private void deliver(String text, boolean isError) throws InterruptedException {
    if (!isError && Answers.isAnswer(text)) {
      roomForAnswers.acquire();
      lines.add(new Line(text, true, false));
      return;
    }
    long before = otherBytes.getAndAdd(text.length() + 1L);
    if (before + text.length() < LOGGED_MIB << 20) {
      if (!text.isEmpty()) {
        lines.add(new Line(text, false, isError));
      }
    } else if (before <= LOGGED_MIB << 20) {
      lines.add(new Line("(the log ends here, at " + LOGGED_MIB + " MiB)", false, false));
    }
  }
}
