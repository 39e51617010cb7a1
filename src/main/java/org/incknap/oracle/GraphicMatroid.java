package org.incknap.oracle;

/** Items are edges; an edge counts if it joins two components. */
public final class GraphicMatroid extends MatroidFunction {
  // Both ends of an edge side by side: one cache miss per edge instead of two.
  private final int[] ends;
  private final int nodes;
  private final DenseIndices dense;

  /** Edge i joins the nodes {@code from[i]} and {@code to[i]}, numbered from 0. */
  public GraphicMatroid(long[] profits, int[] from, int[] to) {
    super(profits);
    Arguments.sameLength(profits.length, from.length, "edge tails");
    Arguments.sameLength(profits.length, to.length, "edge heads");
    ends = new int[2 * from.length];
    for (int i = 0; i < from.length; i++) {
      ends[2 * i] = from[i];
      ends[2 * i + 1] = to[i];
    }
    nodes = Arguments.span(ends, "node");
    dense = DenseIndices.of(ends);
  }

  /** One more than the largest node. */
  public int nodes() {
    return nodes;
  }

  /** One end of the edge. */
  public int from(int item) {
    return ends[2 * item];
  }

  /** The other end of the edge. */
  public int to(int item) {
    return ends[2 * item + 1];
  }

  @Override
  IndependentSet emptySet() {
    return new Forest(this, dense.indices, dense.span);
  }
}
