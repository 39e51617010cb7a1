package org.incknap.io.format;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;
import org.incknap.model.Resource;
import org.incknap.util.Text;

/** What a .cpit file of MineLib states: keyed lines, and then three sections in any order. */
final class PitFile {
  private static final int UNLIMITED = -1;

  int periods;
  BigDecimal rate = BigDecimal.ZERO;

  private final TextFile file;
  private final ReadContext input;
  private final NumberColumn values;
  private final Int2IntOpenHashMap rowOfBlock = new Int2IntOpenHashMap();
  private final Map<Integer, Constraint> constraints = new HashMap<>();
  private int blocks;
  private int resources;

  /** The lines about one resource. */
  private final class Constraint {
    final NumberColumn limits = input.plainNumbers(file, "limit");
    final Int2IntOpenHashMap rowOfPeriod = new Int2IntOpenHashMap();
    final NumberColumn amounts = input.plainNumbers(file, "amount");
    final IntArrayList users = new IntArrayList();
  }

  PitFile(TextFile file, ReadContext input) {
    this.file = file;
    this.input = input;
    values = input.plainNumbers(file, "value");
    values.allowNegative();
    try (LineTokenizer words = new LineTokenizer(file, ":")) {
      String section = "";
      while (!section.equals("EOF")) {
        if (!words.nextLine(LineShape.COMMENTS)) {
          throw words.lastLine().truncated("it ends before the line 'EOF'");
        } else if (words.atAnyOf("0123456789")) {
          readData(section, words);
        } else {
          section = readKey(words);
        }
      }
      if (blocks == 0 || periods == 0) {
        throw file.place().error("NBLOCKS or NPERIODS is missing or 0", "state both at the top");
      } else if (rowOfBlock.size() < blocks) {
        throw words.endsAfter(rowOfBlock.size(), blocks, "blocks' values");
      }
    }
  }

  /** Returns the key, whose words may be joined by blanks or underscores. */
  private String readKey(LineTokenizer words) {
    String line = words.rest().toUpperCase(Locale.ROOT).replace('_', ' ');
    int gap = line.lastIndexOf(' ');
    String value = line.substring(gap + 1);
    SourceLocation place = words.lastLine();
    if (line.matches("NAME.*|EOF|OBJECTIVE FUNCTION|RESOURCE CONSTRAINT (LIMITS|COEFFICIENTS)")) {
      return line;
    } else if (!rowOfBlock.isEmpty() || !constraints.isEmpty()) {
      throw words.unexpected(line, "a number, the name of a section or 'EOF'");
    }
    switch (line.substring(0, Math.max(0, gap))) {
      case "TYPE" -> {
        if (!value.equals("CPIT")) {
          throw place.error(
              "MineLib's problem " + Text.quoted(value) + " is not read",
              "use the mine's .cpit file");
        }
      }
      case "NBLOCKS" -> blocks = LineTokenizer.count(value, "blocks", place);
      case "NPERIODS" -> periods = LineTokenizer.count(value, "periods", place);
      case "NRESOURCE SIDE CONSTRAINTS" ->
          resources = LineTokenizer.count(value, "resources", place);
      case "DISCOUNT RATE" -> {
        if (!value.matches("\\d{0,9}\\.?\\d{1,20}(E[-+]?\\d{1,2})?")) {
          throw place.error(Text.quoted(value) + " is no discount rate", "write one such as 0.1");
        }
        rate = new BigDecimal(value);
      }
      default -> throw words.unexpected(line, "a key such as 'NBLOCKS:'");
    }
    if (periods > InputLimits.PERIODS) {
      throw InputLimits.exceeded(place, InputLimits.PERIODS, "periods");
    }
    return "";
  }

  private void readData(String section, LineTokenizer words) {
    switch (section) {
      case "OBJECTIVE FUNCTION" -> {
        putOnce(rowOfBlock, words.index("a block", 0, blocks - 1), values.size(), words);
        words.number(values, "the value");
      }
      case "RESOURCE CONSTRAINT LIMITS" -> readLimit(constraint(words), words);
      case "RESOURCE CONSTRAINT COEFFICIENTS" -> {
        int block = words.index("a block", 0, blocks - 1);
        Constraint constraint = constraint(words);
        constraint.users.add(block);
        words.number(constraint.amounts, "the amount");
      }
      default ->
          throw words.unexpected(words.word("a key"), "a line such as 'OBJECTIVE_FUNCTION:'");
    }
    words.endLine();
  }

  private Constraint constraint(LineTokenizer words) {
    int resource = words.index("a resource", 0, resources - 1);
    return constraints.computeIfAbsent(resource, absent -> new Constraint());
  }

  /** L states a maximum, G a minimum, and I both. A minimum of 0 or less asks for nothing. */
  private void readLimit(Constraint constraint, LineTokenizer words) {
    int period = words.index("a period", 0, periods - 1);
    String kind = words.word("the kind of limit").toUpperCase(Locale.ROOT);
    if (!kind.matches("[LGI]")) {
      throw words.unexpected(kind, "L, G or I");
    } else if (!kind.equals("L") && !words.word("the minimum").matches("-.+|[0.]+")) {
      throw words
          .place()
          .error(
              "this " + kind + " limit states a minimum, and minimums are not supported",
              "to solve without it, set it to 0");
    }
    String most = kind.equals("G") ? "infinity" : words.word("the limit");
    boolean unlimited = most.matches("(?i)\\+?inf(inity)?");
    putOnce(
        constraint.rowOfPeriod, period, unlimited ? UNLIMITED : constraint.limits.size(), words);
    if (!unlimited) {
      constraint.limits.add(most, words.line(), words.place().column());
    }
  }

  private static void putOnce(Int2IntOpenHashMap rows, int key, int row, LineTokenizer words) {
    if (rows.containsKey(key)) {
      throw words.lastLine().error("an earlier line has stated this already", "keep one");
    }
    rows.put(key, row);
  }

  /** By block, without trailing zeros. */
  BigDecimal[] values() {
    BigDecimal[] byBlock = new BigDecimal[blocks];
    Arrays.setAll(byBlock, block -> values.get(rowOfBlock.get(block)).stripTrailingZeros());
    return byBlock;
  }

  List<Resource> resources() {
    List<Resource> all = new ArrayList<>();
    for (int number = 0; number < resources; number++) {
      all.add(resource(number, constraints.getOrDefault(number, new Constraint())));
    }
    return all;
  }

  private Resource resource(int number, Constraint constraint) {
    Precision precision = constraint.amounts.precision().finer(constraint.limits.precision());
    long[] amounts = constraint.amounts.scaled(precision);
    Resource.Builder resource = Resource.named("r" + number).places(precision.places());
    for (int row = 0; row < amounts.length; row++) {
      if (amounts[row] > 0) {
        resource.use(constraint.users.getInt(row), amounts[row]);
      }
    }
    long total = Arrays.stream(amounts).sum();
    for (int period = 0; period < periods; period++) {
      if (!constraint.rowOfPeriod.containsKey(period)) {
        throw noLimit(number, period);
      }
      int row = constraint.rowOfPeriod.get(period);
      resource.limit(period, row == UNLIMITED ? total : constraint.limits.scaled(row, precision));
    }
    return resource.build();
  }

  private BadInput noLimit(int resource, int period) {
    return file.place()
        .error(
            "the resource " + resource + " has no limit for the period " + period,
            "add a line such as '" + resource + " " + period + " L 1000' to the limits");
  }
}
