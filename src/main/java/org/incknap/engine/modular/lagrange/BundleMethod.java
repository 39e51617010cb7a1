package org.incknap.engine.modular.lagrange;

import java.util.ArrayList;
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

    Cut(double[] slope) {
      this.slope = slope;
    }
  }

  private final WorkMeter meter;
  private final List<Cut> cuts = new ArrayList<>();
  private final double[] step;
  private double[] centre;
  private double centreValue = Double.POSITIVE_INFINITY;
  private double stepSize;
  private double promised = Double.POSITIVE_INFINITY;
  private int nullSteps;
  private int iterations;
  private double earlierValue = Double.POSITIVE_INFINITY;
  private boolean converged;

  BundleMethod(double[] start, WorkMeter meter) {
    this.meter = meter;
    centre = start;
    step = new double[start.length];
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
      stepSize =
          Math.max(1, bound - value)
              / Math.max(1, distance(relaxation, cut.slope, new double[trial.length]));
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
    chooseStep(relaxation);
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
  private void chooseStep(Relaxation relaxation) {
    double[] slope = new double[step.length];
    for (Cut cut : cuts) {
      addMultiple(slope, cut.share, cut.slope);
    }
    for (int round = 0; round <= MASTER_STEPS; round++) {
      for (int k = 0; k < step.length; k++) {
        // A multiplier's natural scale is its item's weight.
        double free = -stepSize * relaxation.scale(k) * slope[k];
        step[k] = Math.max(free, relaxation.floor(k) - centre[k]);
      }
      Cut highest = cuts.get(0);
      Cut lowest = highest;
      double high = Double.NEGATIVE_INFINITY;
      double low = Double.POSITIVE_INFINITY;
      for (Cut cut : cuts) {
        double height = dot(cut.slope, step) - cut.error;
        if (height > high) {
          high = height;
          highest = cut;
        }
        if (height < low && cut.share > 0) {
          low = height;
          lowest = cut;
        }
      }
      promised = -low;
      meter.spend((cuts.size() + 8L) * step.length / 5);
      double curvature = stepSize * distance(relaxation, highest.slope, lowest.slope);
      if (high <= low) {
        return;
      }
      double moved = Math.min(lowest.share, (high - low) / curvature);
      highest.share += moved;
      lowest.share -= moved;
      addMultiple(slope, moved, highest.slope);
      addMultiple(slope, -moved, lowest.slope);
    }
  }

  /** The squared distance between two slopes, in the multipliers' scale. */
  private static double distance(Relaxation relaxation, double[] first, double[] second) {
    double sum = 0;
    for (int k = 0; k < first.length; k++) {
      sum += relaxation.scale(k) * (first[k] - second[k]) * (first[k] - second[k]);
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

  private static void addMultiple(double[] sum, double factor, double[] terms) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * terms[k];
    }
  }
}
