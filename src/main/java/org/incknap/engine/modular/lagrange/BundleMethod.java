package org.incknap.engine.modular.lagrange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.incknap.engine.run.WorkMeter;

/**
 * Finds multipliers that make a {@link Relaxation} tight, by a proximal bundle method (Kiwiel,
 * 1990). Each longest path is a cut: a linear lower bound on the relaxation's value. The next
 * multipliers minimise the greatest cut plus a penalty on the distance from the best so far. That
 * needs about a quarter of the solves that subgradient steps do. Any multipliers give a valid
 * bound, so nothing here has to be exact.
 */
final class BundleMethod {
  // Tuned on 40 to 100 items with 5 to 50 periods, weights of like size and heavy tails alike.
  private static final int MOST_CUTS = 32;
  private static final int MASTER_STEPS = 30;
  private static final int NULL_STEPS_BEFORE_SHRINKING = 5;
  // It has converged once this many iterations close less than this share of the gap.
  private static final int PATIENCE = 16;
  private static final double NEGLIGIBLE = 0.02;

  private static final class Cut {
    final double[] slope;
    // How far it lies below the relaxation's value at the centre.
    double error;
    // Its part in the convex combination that gives the step.
    double share;
    // How far it lies above that value after the step.
    double height;

    Cut(double[] slope) {
      this.slope = slope;
    }
  }

  private final WorkMeter meter;
  private final List<Cut> cuts = new ArrayList<>();
  private final double[] scale;
  private final double[] floor;
  private final double[] none;
  // The convex combination of the cuts, and the step from the centre that it gives.
  private final double[] slope;
  private final double[] step;
  private Cut highest;
  private Cut lowest;
  private double[] centre;
  private double centreValue = Double.POSITIVE_INFINITY;
  private double stepSize;
  private double promised = Double.POSITIVE_INFINITY;
  private int nullSteps;
  private int iterations;
  private double earlierValue = Double.POSITIVE_INFINITY;
  private boolean converged;

  BundleMethod(Relaxation relaxation, double[] start, WorkMeter meter) {
    this.meter = meter;
    centre = start;
    step = new double[start.length];
    slope = new double[start.length];
    none = new double[start.length];
    highest = new Cut(none);
    lowest = highest;
    scale = new double[start.length];
    floor = new double[start.length];
    for (int k = 0; k < start.length; k++) {
      scale[k] = relaxation.scale(k);
      floor[k] = relaxation.floor(k);
    }
  }

  /** The best multipliers so far. */
  double[] multipliers() {
    return centre;
  }

  int iterations() {
    return iterations;
  }

  /** Whether more iterations would hardly narrow the gap. */
  boolean hasConverged() {
    return converged;
  }

  /**
   * Solves the relaxation once, and returns its bound. It must be of the same core and grid every
   * time. The value of a plan sets the first step.
   */
  double iterate(Relaxation relaxation, long value) {
    double[] trial = new double[centre.length];
    for (int k = 0; k < trial.length; k++) {
      trial[k] = centre[k] + step[k];
    }
    double bound = relaxation.solve(trial);
    if (bound == Double.POSITIVE_INFINITY) {
      converged = true;
      return bound;
    }
    Cut cut = new Cut(relaxation.subgradient());
    if (cuts.isEmpty()) {
      centreValue = bound;
      cut.share = 1;
      stepSize = Math.max(1, bound - value) / Math.max(1, distance(cut.slope, none));
    } else if (centreValue - bound > 0.05 * promised) {
      for (Cut old : cuts) {
        old.error = Math.max(0, old.error + bound - centreValue - dot(old.slope, step));
      }
      stepSize *= centreValue - bound > 0.5 * promised ? 2 : 1.1;
      centre = trial;
      centreValue = bound;
      nullSteps = 0;
    } else {
      cut.error = Math.max(0, centreValue - bound + dot(cut.slope, step));
      if (++nullSteps >= NULL_STEPS_BEFORE_SHRINKING && cut.error > 3 * promised) {
        stepSize *= 0.6;
        nullSteps = 0;
      }
    }
    add(cut);
    chooseStep();
    if (iterations++ % PATIENCE == 0) {
      converged =
          Math.max(promised, earlierValue - centreValue) < NEGLIGIBLE * (centreValue - value);
      earlierValue = centreValue;
    }
    return bound;
  }

  private void add(Cut cut) {
    if (cuts.size() == MOST_CUTS) {
      Cut least = cuts.stream().min(Comparator.comparingDouble(old -> old.share)).orElseThrow();
      cuts.remove(least);
      cut.share = least.share;
    }
    cuts.add(cut);
  }

  /** Solves the master problem's dual roughly: moves share from the lowest cut to the highest. */
  private void chooseStep() {
    Arrays.fill(slope, 0);
    for (Cut cut : cuts) {
      addToSlope(cut.share, cut.slope, none);
    }
    measureCuts();
    for (int round = 0; round < MASTER_STEPS && highest.height > lowest.height; round++) {
      shiftShare();
      if (meter.spend((cuts.size() + 8L) * step.length / 5)) {
        break;
      }
    }
    promised = -lowest.height;
  }

  private void shiftShare() {
    double curvature = stepSize * distance(highest.slope, lowest.slope);
    double moved = Math.min(lowest.share, (highest.height - lowest.height) / curvature);
    highest.share += moved;
    lowest.share -= moved;
    addToSlope(moved, highest.slope, lowest.slope);
    measureCuts();
  }

  /** Adds a multiple of a difference to the slope, and sets the step against that. */
  private void addToSlope(double factor, double[] plus, double[] minus) {
    for (int k = 0; k < step.length; k++) {
      slope[k] += factor * (plus[k] - minus[k]);
      double free = -stepSize * scale[k] * slope[k];
      step[k] = centre[k] + free > floor[k] ? free : floor[k] - centre[k];
    }
  }

  private void measureCuts() {
    highest = cuts.get(0);
    lowest = highest;
    for (Cut cut : cuts) {
      cut.height = dot(cut.slope, step) - cut.error;
      highest = cut.height > highest.height ? cut : highest;
      lowest = cut.share > 0 && (cut.height < lowest.height || lowest.share <= 0) ? cut : lowest;
    }
  }

  /** The squared distance between two slopes, in the multipliers' scale. */
  private double distance(double[] first, double[] second) {
    double sum = 0;
    for (int k = 0; k < first.length; k++) {
      sum += scale[k] * (first[k] - second[k]) * (first[k] - second[k]);
    }
    return sum;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int k = 0; k < first.length; k++) {
      sum += first[k] * second[k];
    }
    return sum;
  }
}
