package org.incknap.engine.mip.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A maximisation over variables from 0 to an upper bound, with rows "sum at most limit", in exact
 * integers. Variables that are not marked as integer are whole at some optimum unasked.
 */
public final class IntegerProgram {
  private final LongArrayList objective = new LongArrayList();
  private final IntArrayList upper = new IntArrayList();
  private final BitSet integer = new BitSet();
  private final LongArrayList limit = new LongArrayList();
  private final List<String> purpose = new ArrayList<>();
  private final IntArrayList rowStart = IntArrayList.of(0);
  private final IntArrayList column = new IntArrayList();
  private final LongArrayList coefficient = new LongArrayList();

  IntegerProgram() {}

  public int variables() {
    return objective.size();
  }

  public long objective(int variable) {
    return objective.getLong(variable);
  }

  public int upper(int variable) {
    return upper.getInt(variable);
  }

  public boolean isInteger(int variable) {
    return integer.get(variable);
  }

  public int rows() {
    return limit.size();
  }

  public long limit(int row) {
    return limit.getLong(row);
  }

  /** Row r has the entries from {@code rowStart(r)} up to {@code rowStart(r + 1)}. */
  public int rowStart(int row) {
    return rowStart.getInt(row);
  }

  public int entries() {
    return column.size();
  }

  public int column(int entry) {
    return column.getInt(entry);
  }

  public long coefficient(int entry) {
    return coefficient.getLong(entry);
  }

  /** The magnitudes of the row's coefficients. */
  public LongStream magnitudes(int row) {
    return IntStream.range(rowStart(row), rowStart(row + 1))
        .mapToLong(entry -> Math.abs(coefficient(entry)));
  }

  /** The greatest magnitude in the objective. */
  public long greatestObjective() {
    return objective.longStream().map(Math::abs).max().orElse(0);
  }

  /** No solution is worth less. */
  public double leastValue() {
    return objective.longStream().filter(earning -> earning < 0).asDoubleStream().sum();
  }

  String rowName(int row) {
    return purpose.get(row) + "_" + (row + 1);
  }

  /** Adds a variable that is 0 or 1, or fixed at 0 if it is not allowed, and returns its index. */
  int addBinary(long earning, boolean allowed) {
    integer.set(variables());
    return addContinuous(earning, allowed ? 1 : 0);
  }

  int addContinuous(long earning, int atMost) {
    objective.add(earning);
    upper.add(atMost);
    return variables() - 1;
  }

  /** A row names each variable at most once. */
  void addEntry(int variable, long factor) {
    column.add(variable);
    coefficient.add(factor);
  }

  /** Makes a row of the entries added since the last one. Its purpose is one lower-case word. */
  void endRow(String what, long atMost) {
    purpose.add(what);
    limit.add(atMost);
    rowStart.add(column.size());
  }

  /** Adds the row "lesser <= greater". */
  void addOrder(String what, int lesser, int greater) {
    addEntry(lesser, 1);
    addEntry(greater, -1);
    endRow(what, 0);
  }
}
