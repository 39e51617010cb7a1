package org.incknap.bench.jmh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.incknap.bench.store.TracePoint;
import org.incknap.model.Progress;
import org.incknap.model.Units;
import org.jspecify.annotations.Nullable;

/**
 * A solve's improvements. After the first hundred, only the last in each 2 % of time is kept, so a
 * time read from the trace is late by at most that. The moment of the best plan is always kept.
 */
final class TraceRecorder {
  private static final int UNTHINNED = 100;
  private static final double STEP = 1.02;

  private record Point(Progress at, String planBy, String boundBy) {}

  private final List<Point> points = new ArrayList<>();
  private @Nullable Point best;
  private double stepEnd;

  void add(Progress progress, String planBy, String boundBy) {
    Point point = new Point(progress, planBy, boundBy);
    if (best == null || progress.value() > best.at.value()) {
      best = point;
    }
    if (points.size() > UNTHINNED && progress.seconds() < stepEnd) {
      points.set(points.size() - 1, point);
    } else {
      points.add(point);
      stepEnd = progress.seconds() * STEP;
    }
  }

  List<TracePoint> in(Units units) {
    List<Point> all = new ArrayList<>(points);
    if (best != null && !all.contains(best)) {
      all.add(0, best);
      all.sort(Comparator.comparingDouble(point -> point.at.seconds()));
    }
    return all.stream()
        .map(
            point ->
                new TracePoint(
                    point.at.seconds(),
                    units.value(point.at.value()),
                    units.value(point.at.bound()),
                    point.planBy,
                    point.boundBy))
        .toList();
  }
}
