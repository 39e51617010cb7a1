package org.incknap.bench.store;

/** Part {@code index} of {@code count}, counted from 1. */
public record Shard(int index, int count) {
  /** The whole run. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** The largest count. */
  public static final int MOST = 100_000;

  /** Refuses a part that does not exist. */
  public Shard {
    if (index < 1 || index > count || count > MOST) {
      throw new IllegalArgumentException(
          "there is no shard " + index + "/" + count + ": i/k needs 1 <= i <= k <= " + MOST);
    }
  }

  /** Reads {@code i/k}. */
  public static Shard parse(String text) {
    if (!text.matches("\\d{1,9}/\\d{1,9}")) {
      throw new IllegalArgumentException("a shard is written i/k, such as 2/8, not '" + text + "'");
    }
    String[] parts = text.split("/", 2);
    return new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
  }
}
