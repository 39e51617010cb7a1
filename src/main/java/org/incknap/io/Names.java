package org.incknap.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers names from 0 in the order in which they first appear. */
final class Names {
  // Not open addressing: names such as 1--2 share few hash codes, and this degrades gracefully.
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  /** The name's index; a new name gets the next one. */
  int add(String name) {
    Integer known = indices.get(name);
    if (known != null) {
      return known;
    }
    indices.put(name, names.size());
    names.add(name);
    return names.size() - 1;
  }

  /** The name's index, or -1. */
  int indexOf(String name) {
    return indices.getOrDefault(name, -1);
  }

  int size() {
    return names.size();
  }

  List<String> list() {
    return names;
  }
}
