package org.incknap.oracle;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.util.RadixOrder;
import org.jspecify.annotations.Nullable;

/** Items are vectors over GF(2); a vector counts if it is outside the span of the others. */
public final class LinearMatroid extends MatroidFunction {
  // The positions in use, rarest first: pivoting on those keeps rows sparse. Vectors index this.
  private final int[] positions;
  private final int[][] vectors;
  // Vectors of at most two ones are the edges of a graph, for which a far faster test exists.
  private final int @Nullable [] edges;

  /** Each vector is given by the positions of its ones, from 0. */
  public LinearMatroid(long[] profits, int[][] vectors) {
    super(profits);
    Arguments.sameLength(profits.length, vectors.length, "vectors");
    Arguments.span(vectors, "position");
    this.vectors = Arguments.sets(vectors);
    int[] all = Arrays.stream(this.vectors).flatMapToInt(Arrays::stream).toArray();
    Int2IntOpenHashMap uses = new Int2IntOpenHashMap();
    for (int position : all) {
      uses.addTo(position, 1);
    }
    positions = RadixOrder.sorted(Arguments.sets(new int[][] {all})[0], uses::get);
    Int2IntOpenHashMap index =
        new Int2IntOpenHashMap(positions, IntStream.range(0, positions.length).toArray());
    for (int[] vector : this.vectors) {
      Arrays.setAll(vector, k -> index.get(vector[k]));
      Arrays.sort(vector);
    }
    edges = Arrays.stream(this.vectors).allMatch(vector -> vector.length <= 2) ? asEdges() : null;
  }

  /** The positions of the item's ones, ascending. */
  public int[] vector(int item) {
    return Arrays.stream(vectors[item]).map(index -> positions[index]).sorted().toArray();
  }

  @Override
  IndependentSet emptySet() {
    return edges != null
        ? new Forest(this, edges, positions.length + 1)
        : new Echelon(this, vectors, positions.length);
  }

  /** A missing one is an end at an extra node. */
  private int[] asEdges() {
    int[] ends = new int[2 * vectors.length];
    Arrays.fill(ends, positions.length);
    for (int item = 0; item < vectors.length; item++) {
      System.arraycopy(vectors[item], 0, ends, 2 * item, vectors[item].length);
    }
    return ends;
  }
}
