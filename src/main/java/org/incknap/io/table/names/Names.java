package org.incknap.io.table.names;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** Numbers names from 0 in the order in which they first appear. */
public final class Names {
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  // A seed of its own, so that no list of names can be slow every time. It shows in no result.
  private final long seed = System.nanoTime() * MIXER;
  private final List<String> names = new ArrayList<>();

  /** Open addressing: a name's hash in the high half, and its index plus 1 in the low half. */
  private long[] slots = new long[16];

  /** The name's index; a new name gets the next one. */
  public int add(String name) {
    String key = key(name);
    int hash = hash(key);
    int slot = slotOf(key, hash);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    names.add(name);
    slots[slot] = ((long) hash << 32) | names.size();
    if (2 * names.size() > slots.length) {
      grow();
    }
    return names.size() - 1;
  }

  /** The name's index, or -1. */
  public int indexOf(String name) {
    String key = key(name);
    return (int) slots[slotOf(key, hash(key))] - 1;
  }

  public int size() {
    return names.size();
  }

  public List<String> list() {
    return names;
  }

  private int slotOf(String key, int hash) {
    int slot = hash & (slots.length - 1);
    while (slots[slot] != 0
        && ((int) (slots[slot] >> 32) != hash
            || !key(names.get((int) slots[slot] - 1)).equals(key))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >> 32) & (slots.length - 1);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }

  private int hash(String key) {
    long hash = seed;
    for (int i = 0; i < key.length(); i++) {
      hash = (hash + key.charAt(i)) * MIXER;
      hash ^= hash >>> 32;
    }
    return (int) ((hash * MIXER) >>> 32);
  }

  /** An accent may be stored with its letter or after it; both are the same name. */
  static String key(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= '\u0300') {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }
}
