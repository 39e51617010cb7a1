package org.incknap.engine.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Passes plans and bounds between workers so that what each learns, and when, depends on their work
 * alone and not on how threads are scheduled.
 *
 * <p>A worker's work is cut into rounds. On reaching round r it posts what it knows, and reads what
 * the others posted up to the earlier round {@code horizon(r)}, waiting for any that have not got
 * so far. The worker in the lowest round never waits, so there is no deadlock.
 */
final class Exchange {
  /** About a millisecond, against a few microseconds for an exchange. */
  private static final long ROUND = 1 << 17;

  /** So that a short solve gives the same one of several optimal plans every time. */
  private static final long FIRST_ROUNDS = 32;

  private static final long ENDED = Long.MAX_VALUE;

  /** The best plan and least bound that a worker knew on reaching a round. */
  private record Post(long round, int worker, Standing best) {}

  private final long roundsInStep;
  private final long[] reached;
  private final List<PriorityQueue<Post>> unread = new ArrayList<>();
  private volatile boolean abandoned;

  /** Without {@code inStep}, workers wait for each other only during their first rounds. */
  Exchange(int workers, boolean inStep) {
    roundsInStep = inStep ? Long.MAX_VALUE : FIRST_ROUNDS;
    reached = new long[workers];
    for (int worker = 0; worker < workers; worker++) {
      unread.add(
          new PriorityQueue<>(
              Comparator.comparingLong(Post::round).thenComparingInt(Post::worker)));
    }
  }

  /** The worker's end of the exchange, for a worker whose count of work starts at {@code start}. */
  Port port(int worker, long start) {
    return new Port(worker, start);
  }

  /** Sends a post to the others, in a round above any that its worker has reached. */
  private synchronized void send(Post post) {
    for (int reader = 0; reader < reached.length; reader++) {
      if (reader != post.worker() && reached[reader] != ENDED) {
        unread.get(reader).add(post);
      }
    }
  }

  /** Records that the worker has sent all its posts up to this round, and returns those now due. */
  private synchronized List<Post> reach(int worker, long round) {
    reached[worker] = round;
    notifyAll();
    boolean inStep = round <= roundsInStep;
    long horizon = inStep ? horizon(round) : Long.MAX_VALUE;
    try {
      for (int other = 0; inStep && other < reached.length; other++) {
        while (reached[other] < horizon && !abandoned) {
          wait();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    List<Post> due = new ArrayList<>();
    PriorityQueue<Post> posts = unread.get(worker);
    while (!posts.isEmpty() && posts.element().round() <= horizon) {
      due.add(posts.remove());
    }
    return due;
  }

  /** Records that the worker will post no more, so that no one waits for it. */
  synchronized void end(int worker) {
    reached[worker] = ENDED;
    unread.get(worker).clear();
    notifyAll();
  }

  /** Tells all workers to stop, after an interrupt or a failure. */
  synchronized void abandon() {
    abandoned = true;
    notifyAll();
  }

  /** The lag grows with the run, as do the steps of most searches, so that few waits are long. */
  private static long horizon(long round) {
    return round - 2 - round / 4;
  }

  /** Used by its worker's thread alone. */
  final class Port {
    private final int worker;
    private final long start;
    private long round;
    private long postedValue = Long.MIN_VALUE;
    private long postedBound = Long.MAX_VALUE;

    private Port(int worker, long start) {
      this.worker = worker;
      this.start = start;
    }

    /** If the worker has reached a new round, posts what it knows and adds what the others did. */
    Standing trade(long work, Standing best) {
      long now = (work - start) / ROUND;
      if (now == round) {
        return best;
      }
      round = now;
      post(best, now);
      Standing all = best;
      for (Post post : reach(worker, now)) {
        all = all.with(post.best());
      }
      return all;
    }

    void postLast(Standing best) {
      post(best, round + 1);
    }

    boolean isAbandoned() {
      return abandoned;
    }

    private void post(Standing best, long stamp) {
      if (best.value() > postedValue || best.bound() < postedBound) {
        postedValue = best.value();
        postedBound = best.bound();
        send(new Post(stamp, worker, best));
      }
    }
  }
}
