package org.incknap.bench.jmh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.incknap.bench.store.TracePoint;
import org.incknap.model.Progress;
import org.incknap.model.Units;

/** A solve's improvements, thinned to the last one in each tenth of a decade of time. */
final class TraceRecorder implements Consumer<Progress> {
  private static final double STEP = Math.pow(10, 0.1);

  private final List<Progress> points = new ArrayList<>();
  private double stepEnd;

  @Override
  public void accept(Progress progress) {
    if (progress.seconds() < stepEnd) {
      points.set(points.size() - 1, progress);
    } else {
      points.add(progress);
      stepEnd = progress.seconds() * STEP;
    }
  }

  void clear() {
    points.clear();
    stepEnd = 0;
  }

  List<TracePoint> in(Units units) {
    return points.stream()
        .map(at -> new TracePoint(at.seconds(), units.value(at.value()), units.value(at.bound())))
        .toList();
  }
}
