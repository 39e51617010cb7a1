package org.incknap.io.table;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.model.Resource;
import org.incknap.model.Resource.Use;
import org.incknap.util.Text;

/** A resource whose numbers wait for the scale that fits them all. */
public final class StatedResource {
  public static final int EVERY_PERIOD = -1;

  public final String name;

  /** Where it is first named. */
  public final SourceLocation place;

  /** By period, or {@link #EVERY_PERIOD}: which of the limits it has. */
  public final Int2IntMap limitRows = new Int2IntLinkedOpenHashMap();

  /** The amount of each is the row that holds its amount. */
  public final List<Use> uses = new ArrayList<>();

  public boolean carriesOver;

  public StatedResource(String name, SourceLocation place) {
    this.name = name;
    this.place = place;
  }

  Resource build(IntFunction<BigDecimal> limits, NumberColumn amounts) {
    Precision precision = new Precision(0, place);
    for (int row : limitRows.values().toIntArray()) {
      precision =
          precision.finer(new Precision(limits.apply(row).stripTrailingZeros().scale(), place));
    }
    for (Use use : uses) {
      int places = amounts.get((int) use.amount()).scale();
      precision =
          places > precision.places()
              ? new Precision(places, amounts.place((int) use.amount()))
              : precision;
    }
    Resource.Builder resource = Resource.named(name).places(precision.places());
    for (Int2IntMap.Entry entry : limitRows.int2IntEntrySet()) {
      try {
        long limit =
            limits.apply(entry.getIntValue()).movePointRight(precision.places()).longValueExact();
        resource =
            entry.getIntKey() == EVERY_PERIOD
                ? resource.limit(limit)
                : resource.limit(entry.getIntKey(), limit);
      } catch (ArithmeticException e) {
        throw precision.overflow(place, "a limit of " + Text.quoted(name));
      }
    }
    for (Use use : uses) {
      long amount = amounts.scaled((int) use.amount(), precision);
      resource.use(new Use(use.item(), amount, use.offset(), use.duration(), use.start()));
    }
    return (carriesOver ? resource.carryOver() : resource).build();
  }
}
