package org.incknap.engine.conditions.lp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Maximise c x subject to A x <= b, where the columns form chains 0 <= x(1) <= ... <= x(k) <= 1.
 * The numbers are given as longs. Each row is scaled by a power of two, which is exact, so that its
 * largest entry is from 1 to 2.
 */
public final class ChainProgram {
  public final int columns;
  public final int rows;
  final double[] cost;
  final double[] rhs;
  final double[] rowScale;

  /** Chain k has the columns from {@code chainStart[k]} to before {@code chainStart[k + 1]}. */
  final int[] chainStart;

  final SparseRows byRow;

  private ChainProgram(Builder builder) {
    columns = builder.cost.size();
    rows = builder.rhs.size();
    cost = builder.cost.longStream().asDoubleStream().toArray();
    chainStart = Arrays.copyOf(builder.chainStart.toIntArray(), builder.chainStart.size() + 1);
    chainStart[chainStart.length - 1] = columns;
    byRow = builder.matrix.byRow(rows);
    rhs = new double[rows];
    rowScale = new double[rows];
    for (int r = 0; r < rows; r++) {
      double largest = 1;
      for (int k = byRow.start[r]; k < byRow.start[r + 1]; k++) {
        largest = Math.max(largest, Math.abs(byRow.value[k]));
      }
      rowScale[r] = Math.scalb(1.0, -Math.getExponent(largest));
      rhs[r] = (double) builder.rhs.getLong(r) * rowScale[r];
      for (int k = byRow.start[r]; k < byRow.start[r + 1]; k++) {
        byRow.value[k] *= rowScale[r];
      }
    }
  }

  /** The work of one pass. It reads arrays in order, so it takes several numbers to a unit. */
  public long workOfPass() {
    return 1 + size() / 3;
  }

  /** The columns, rows and entries together. */
  public long size() {
    return (long) columns + rows + byRow.value.length;
  }

  /** A row's dual value per unit of its right-hand side as it was given. */
  public double price(double[] multipliers, int row) {
    return Math.max(0, multipliers[row]) * rowScale[row];
  }

  /** Collects chains, rows and entries in any order. */
  public static final class Builder {
    private final LongArrayList cost = new LongArrayList();
    private final LongArrayList rhs = new LongArrayList();
    private final IntArrayList chainStart = new IntArrayList();
    private final SparseRows.Builder matrix = new SparseRows.Builder();

    /** Adds columns of no cost, and returns the first. */
    public int addChain(int length) {
      int first = cost.size();
      if (length > 0) {
        chainStart.add(first);
      }
      for (int k = 0; k < length; k++) {
        cost.add(0);
      }
      return first;
    }

    public void addCost(int column, long amount) {
      cost.set(column, cost.getLong(column) + amount);
    }

    public int addRow(long limit) {
      rhs.add(limit);
      return rhs.size() - 1;
    }

    /** At most once for each cell. */
    public void addEntry(int row, int column, long entry) {
      matrix.add(row, column, (double) entry);
    }

    public long size() {
      return (long) cost.size() + rhs.size() + matrix.entries();
    }

    public ChainProgram build() {
      return new ChainProgram(this);
    }
  }
}
