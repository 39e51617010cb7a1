package org.incknap.python;

import java.nio.file.Path;
import java.util.function.Function;
import org.incknap.io.InstanceFiles;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.number.Numeral;
import org.incknap.io.table.PlanTable;
import org.incknap.model.Instance;
import org.incknap.model.Plan;

/** A plan from Python, which is read once its instance is known. */
public final class GivenPlan {
  private final Function<Instance, Plan> reader;

  private GivenPlan(Function<Instance, Plan> reader) {
    this.reader = reader;
  }

  /** A file, as the commands read it. */
  public static GivenPlan ofFile(String path) {
    return new GivenPlan(instance -> InstanceFiles.readPlan(instance, Path.of(path)));
  }

  /** A table with the columns of such a file. */
  public static GivenPlan ofTable(DataTable table) {
    return new GivenPlan(instance -> PlanTable.read(table, instance, ReadSettings.NONE));
  }

  /** Each item's period as an encoded {@link Datum}: from 1, with 0 for never. */
  public static GivenPlan ofPeriods(String encoded) {
    return new GivenPlan(instance -> fromPeriods(instance, Datum.all(encoded)));
  }

  Plan on(Instance instance) {
    try {
      return reader.apply(instance);
    } catch (BadInput e) {
      throw DataTables.refusal(e);
    }
  }

  private static Plan fromPeriods(Instance instance, Datum[] given) {
    if (given.length != instance.size()) {
      throw new IllegalArgumentException(
          "the plan has " + given.length + " periods, but there are " + instance.size() + " items");
    }
    int[] periods = new int[given.length];
    for (int item = 0; item < periods.length; item++) {
      long period = Numeral.wholeNumber(given[item].toString());
      if (period < 0 || period > instance.periods()) {
        throw new IllegalArgumentException(
            "the plan has '%s' at index %d; give a period from 1 to %d, or 0 for never"
                .formatted(given[item], item, instance.periods()));
      }
      periods[item] = (int) period - 1;
    }
    return Plan.of(periods);
  }
}
