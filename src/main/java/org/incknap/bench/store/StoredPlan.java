package org.incknap.bench.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.incknap.model.Plan;
import org.incknap.util.AtomicFile;

/**
 * A plan as a results folder keeps it: gzipped text with a line for each item, which holds its
 * period from 1, or 0 for never. It gives away nothing of the instance, not even an id. The file is
 * named after its content, so rows with the same plan share one.
 */
public final class StoredPlan implements Serializable {
  private static final long serialVersionUID = 1;

  private final String file;
  private final byte[] zipped;

  /** Compresses the plan. */
  public StoredPlan(Plan plan) {
    StringBuilder lines = new StringBuilder();
    for (int item = 0; item < plan.size(); item++) {
      lines.append(plan.period(item) == Plan.NEVER ? 0 : plan.period(item) + 1).append('\n');
    }
    byte[] text = lines.toString().getBytes(US_ASCII);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    file = "solutions/" + Digest.of(text) + ".txt.gz";
    zipped = bytes.toByteArray();
  }

  /** Its path in a results folder. */
  public String file() {
    return file;
  }

  /**
   * Reads a plan for so many items.
   *
   * @throws IOException if the file is missing or damaged, or has another number of lines
   */
  public static Plan read(Path file, int items) throws IOException {
    int[] periods = new int[items];
    try (InputStream bytes = Files.newInputStream(file);
        var in = new BufferedReader(new InputStreamReader(new GZIPInputStream(bytes), US_ASCII))) {
      for (int item = 0; item < items; item++) {
        String line = in.readLine();
        if (line == null || !isPeriod(line)) {
          throw new IOException("line " + (item + 1) + " is no period");
        }
        int period = Integer.parseInt(line);
        periods[item] = period == 0 ? Plan.NEVER : period - 1;
      }
      if (in.readLine() != null) {
        throw new IOException("it has more lines than the instance has items");
      }
    }
    return Plan.of(periods);
  }

  void writeInto(Path folder) throws IOException {
    AtomicFile.writeBytes(folder.resolve(file), out -> out.write(zipped));
  }

  private static boolean isPeriod(String line) {
    return !line.isEmpty() && line.length() < 10 && line.chars().allMatch(Character::isDigit);
  }
}
