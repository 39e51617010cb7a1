package org.incknap.io.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.PeriodsTable;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;
import org.incknap.model.Conditions;
import org.incknap.oracle.ModularFunction;

/**
 * MineLib's constrained pit problem: NAME.cpit, with the blocks that each needs in NAME.prec beside
 * it. Blocks weigh nothing, and each side constraint is a resource that lapses. A block mined in
 * period t earns its value times d(t) = (1 + rate)^-t, so the deltas are d(t) - d(t + 1).
 */
public final class MineLibFormat extends InputFormat {
  private static final int KEYED_LINES = 10;

  /** For the total value times the total delta, which is 1. It leaves solvers room to add. */
  private static final double GREATEST_TOTAL = 0x1p61;

  private static final int MOST_DISCOUNT_PLACES = 9;

  /** With so many more places for a factor than for a value, both roundings err about alike. */
  private static final int LEAD_OF_DISCOUNT_PLACES = 6;

  public MineLibFormat() {
    super("minelib", "a MineLib pit");
  }

  /** The .prec file that belongs to a .cpit file, if there is one. Either may be gzipped. */
  public static Optional<Path> precedencesOf(Path pit) {
    String name = String.valueOf(pit.getFileName());
    String stem = name.replaceFirst("(?i)\\.cpit(\\.gz)?$", "");
    return Stream.of(".prec", ".prec.gz", ".PREC")
        .filter(ending -> !stem.equals(name))
        .map(ending -> pit.resolveSibling(stem + ending))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  @Override
  boolean hasKeywords(List<String> head) {
    return head.stream()
        .filter(line -> !line.startsWith("%"))
        .limit(KEYED_LINES)
        .anyMatch(line -> line.matches("(?i)TYPE ?: ?(UPIT|CPIT|PCPSP)"));
  }

  @Override
  public ItemData read(TextFile file, ReadContext input) {
    ReadOption schedule = input.settings.schedule();
    if (schedule != null || input.settings.periodsFile() != null) {
      throw file.place()
          .error(
              "a MineLib pit has periods and limits of its own, and no capacities",
              "leave out " + (schedule != null ? schedule.flag() : "--periods-file"));
    }
    PitFile pit = new PitFile(file, input);
    BigDecimal[] values = pit.values();
    double total = Stream.of(values).mapToDouble(value -> Math.abs(value.doubleValue())).sum();
    int places = (int) Math.floor(Math.log10(GREATEST_TOTAL / Math.max(1, total)));
    if (places < LEAD_OF_DISCOUNT_PLACES) {
      throw file.place()
          .error(
              "its values are too large to be discounted", "use larger units, such as thousands");
    }
    int exactPlaces = Stream.of(values).mapToInt(BigDecimal::scale).max().orElse(0);
    int valuePlaces = Math.max(0, Math.min(exactPlaces, (places - LEAD_OF_DISCOUNT_PLACES) / 2));
    int discountPlaces = Math.min(MOST_DISCOUNT_PLACES, places - valuePlaces);
    if (valuePlaces < exactPlaces || pit.rate.signum() > 0) {
      input.note(
          file.place(),
          "values are counted to %d decimal places, and discount factors to %d"
              .formatted(valuePlaces, discountPlaces));
    }
    if (!input.settings.periodsIgnored) {
      NumberColumn deltas = deltas(file, pit, discountPlaces);
      input.setPeriods(new PeriodsTable(zeros(file, input, pit.periods), deltas, List.of()));
      pit.resources().forEach(resource -> input.conditions().addResource(resource, file.place()));
    }
    readPrecedences(file, values.length, input);
    long[] profits =
        Stream.of(values)
            .map(value -> value.setScale(valuePlaces, RoundingMode.HALF_EVEN))
            .mapToLong(value -> value.unscaledValue().longValueExact())
            .toArray();
    return new ItemData(
        IntStream.range(0, values.length).mapToObj(Integer::toString).toList(),
        zeros(file, input, values.length),
        new ModularFunction(profits),
        new Precision(valuePlaces, file.place()),
        List.of(),
        null);
  }

  private static NumberColumn zeros(TextFile file, ReadContext input, int count) {
    NumberColumn zeros = input.plainNumbers(file, "weight");
    while (zeros.size() < count) {
      zeros.add(0, 0, 0);
    }
    return zeros;
  }

  /** The factors are rounded, not their differences, so that errors do not add up. */
  private static NumberColumn deltas(TextFile file, PitFile pit, int places) {
    // Apart from the options, since --round is meant for amounts.
    NumberColumn deltas = new ReadContext(ReadSettings.NONE).plainNumbers(file, "delta");
    BigDecimal exact = BigDecimal.ONE;
    BigDecimal factor = BigDecimal.ONE;
    for (int t = 1; t <= pit.periods; t++) {
      exact =
          factor.signum() == 0
              ? factor
              : exact.divide(BigDecimal.ONE.add(pit.rate), MathContext.DECIMAL128);
      BigDecimal next =
          t == pit.periods ? BigDecimal.ZERO : exact.setScale(places, RoundingMode.HALF_EVEN);
      deltas.add(factor.subtract(next).stripTrailingZeros(), 0, 0);
      factor = next;
    }
    return deltas;
  }

  private static void readPrecedences(TextFile pit, int blocks, ReadContext input) {
    Path path =
        precedencesOf(pit.path())
            .orElseThrow(
                () ->
                    pit.place()
                        .error(
                            "the blocks' precedences are missing",
                            "name the two files alike, NAME.cpit and NAME.prec, and put them in one folder"));
    Conditions.Builder conditions = input.conditions().builder;
    BitSet listed = new BitSet();
    try (LineTokenizer words = new LineTokenizer(new TextFile(path, input.settings))) {
      while (words.nextLine(LineShape.COMMENTS)) {
        int block = words.index("a block", 0, blocks - 1);
        listed.set(block);
        for (int left = words.count("blocks needed"); left > 0; left--) {
          conditions.prerequisite(block, words.index("a block", 0, blocks - 1));
        }
        words.endLine();
      }
      if (listed.cardinality() < blocks) {
        throw words.endsAfter(listed.cardinality(), blocks, "blocks");
      }
    }
  }
}
