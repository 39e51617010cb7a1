package org.incknap.engine.mip.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.incknap.oracle.GraphicMatroid;

/**
 * Edges are a forest exactly if they can be directed so that at most one enters each node, and each
 * leads to a greater depth. An edge has a binary arc for each direction, y(i) is at most their sum,
 * and with V nodes depth(tail) - depth(head) + V arc <= V - 1, as in the Miller-Tucker-Zemlin
 * constraints. It is exact and of linear size, but its LP lets cycles through.
 */
final class GraphicModel extends MatroidModel {
  // Edge k has the arcs 2k and 2k + 1, so an arc's tail is the head of its twin.
  private final int[] head;
  private final Memberships arcsInto = new Memberships();
  private final int[] nodes;

  GraphicModel(GraphicMatroid graph, int[] items) {
    super(graph, items);
    head = new int[2 * items.length];
    for (int arc = 0; arc < head.length; arc++) {
      head[arc] = arc % 2 == 0 ? graph.to(items[arc / 2]) : graph.from(items[arc / 2]);
      arcsInto.add(head[arc], arc);
    }
    nodes = arcsInto.sets();
  }

  @Override
  public long variables() {
    return 3L * items() + nodes.length;
  }

  @Override
  public long entries() {
    return 13L * items();
  }

  @Override
  void addIndependence(IntegerProgram program, int firstCounted) {
    int firstArc = program.variables();
    for (int arc = 0; arc < head.length; arc++) {
      program.addBinary(0, !isLoop(arc));
    }
    int firstDepth = program.variables();
    for (int node : nodes) {
      program.addContinuous(0, nodes.length - 1);
      arcsInto.addEntries(program, node, firstArc, 1);
      program.endRow("parent", 1);
    }
    for (int k = 0; k < items(); k++) {
      program.addEntry(firstCounted + k, 1);
      program.addEntry(firstArc + 2 * k, -1);
      program.addEntry(firstArc + 2 * k + 1, -1);
      program.endRow("directed", 0);
    }
    for (int arc = 0; arc < head.length; arc++) {
      if (!isLoop(arc)) {
        program.addEntry(firstDepth + headIndex(arc ^ 1), 1);
        program.addEntry(firstDepth + headIndex(arc), -1);
        program.addEntry(firstArc + arc, nodes.length);
        program.endRow("depth", nodes.length - 1);
      }
    }
  }

  /** Directs each tree of a best forest away from its first node. */
  @Override
  public void extendStart(IntList values, int firstHeld) {
    int[] counted = counted(values, firstHeld);
    int[] directed = new int[head.length];
    int[] depth = new int[nodes.length];
    IntArrayList reached = new IntArrayList();
    for (int root = 0; root < nodes.length; root++) {
      if (depth[root] == 0) {
        reached.push(root);
      }
      while (!reached.isEmpty()) {
        int node = reached.popInt();
        for (int into : arcsInto.of(nodes[node])) {
          if (counted[into / 2] == 1 && directed[into] == 0) {
            int out = into ^ 1;
            directed[out] = 1;
            depth[headIndex(out)] = depth[node] + 1;
            reached.push(headIndex(out));
          }
        }
      }
    }
    values.addElements(values.size(), counted);
    values.addElements(values.size(), directed);
    values.addElements(values.size(), depth);
  }

  private int headIndex(int arc) {
    return Arrays.binarySearch(nodes, head[arc]);
  }

  private boolean isLoop(int arc) {
    return head[arc] == head[arc ^ 1];
  }
}
