package org.incknap.engine.conditions.lp;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.Consumer;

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

  /** For each row, its number in the program that this one was made from, or -1 if it is new. */
  final int[] formerRow;

  private ChainProgram(double[] cost, int[] chainStart, Builder builder, int[] formerRow) {
    this.cost = cost;
    this.chainStart = chainStart;
    this.formerRow = formerRow;
    columns = cost.length;
    rows = builder.rhs.size();
    byRow = SparseRows.of(rows, builder.row, builder.column, builder.value);
    rhs = new double[rows];
    rowScale = new double[rows];
    for (int r = 0; r < rows; r++) {
      double largest = 1;
      for (int k = byRow.start[r]; k < byRow.start[r + 1]; k++) {
        largest = Math.max(largest, Math.abs(byRow.value[k]));
      }
      rowScale[r] = Math.scalb(1.0, -Math.getExponent(largest));
      rhs[r] = builder.rhs.getDouble(r) * rowScale[r];
      for (int k = byRow.start[r]; k < byRow.start[r + 1]; k++) {
        byRow.value[k] *= rowScale[r];
      }
    }
  }

  /** The same columns with only the kept rows, and after them those that the writer adds. */
  public ChainProgram withRows(int[] kept, Consumer<Builder> writer) {
    Builder builder = new Builder();
    for (int r : kept) {
      for (int k = byRow.start[r]; k < byRow.start[r + 1]; k++) {
        builder.row.add(builder.rhs.size());
        builder.column.add(byRow.index[k]);
        builder.value.add(byRow.value[k] / rowScale[r]);
      }
      builder.rhs.add(rhs[r] / rowScale[r]);
    }
    writer.accept(builder);
    int[] former = Arrays.copyOf(kept, builder.rhs.size());
    Arrays.fill(former, kept.length, former.length, -1);
    return new ChainProgram(cost, chainStart, builder, former);
  }

  /** The columns, rows and entries together: the work of one pass. */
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
    private final DoubleArrayList rhs = new DoubleArrayList();
    private final IntArrayList chainStart = new IntArrayList();
    private final IntArrayList row = new IntArrayList();
    private final IntArrayList column = new IntArrayList();
    private final DoubleArrayList value = new DoubleArrayList();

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
      rhs.add((double) limit);
      return rhs.size() - 1;
    }

    /** At most once for each cell. */
    public void addEntry(int row, int column, long entry) {
      this.row.add(row);
      this.column.add(column);
      value.add((double) entry);
    }

    public long size() {
      return (long) cost.size() + rhs.size() + value.size();
    }

    public ChainProgram build() {
      int[] starts = Arrays.copyOf(chainStart.toIntArray(), chainStart.size() + 1);
      starts[starts.length - 1] = cost.size();
      return new ChainProgram(
          cost.longStream().asDoubleStream().toArray(), starts, this, new int[0]);
    }
  }
}
