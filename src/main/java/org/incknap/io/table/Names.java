package org.incknap.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers names from 0 in the order in which they first appear. */
public final class Names {
  // Not open addressing: this stays fast even when many names share a hash code.
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  /** The name's index; a new name gets the next one. */
  public int add(String name) {
    Integer known = indices.putIfAbsent(key(name), names.size());
    if (known != null) {
      return known;
    }
    names.add(name);
    return names.size() - 1;
  }

  /** The name's index, or -1. */
  public int indexOf(String name) {
    return indices.getOrDefault(key(name), -1);
  }

  public int size() {
    return names.size();
  }

  public List<String> list() {
    return names;
  }

  /** An accent may be stored with its letter or after it; both are the same name. */
  private static String key(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= '\u0300') {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }
}
