package org.incknap.io.table.conditions;

import static org.incknap.io.table.StatedResource.EVERY_PERIOD;
import static org.incknap.io.table.header.Column.AMOUNT;
import static org.incknap.io.table.header.Column.CARRY;
import static org.incknap.io.table.header.Column.DURATION;
import static org.incknap.io.table.header.Column.LIMIT;
import static org.incknap.io.table.header.Column.OFFSET;
import static org.incknap.io.table.header.Column.PERIOD;
import static org.incknap.io.table.header.Column.RESOURCE;
import static org.incknap.io.table.header.Column.START;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.incknap.io.context.CellFaults;
import org.incknap.io.context.FaultKind;
import org.incknap.io.context.InputLimits;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Numeral;
import org.incknap.io.table.PeriodsTable;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.StatedConditions;
import org.incknap.io.table.StatedResource;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.ColumnSample;
import org.incknap.io.table.header.ConditionWords;
import org.incknap.io.table.header.TableSchema;
import org.incknap.io.table.names.ItemFinder;
import org.incknap.io.table.names.UniqueNames;
import org.incknap.io.table.source.TableSet;
import org.incknap.model.Resource.Use;
import org.incknap.util.Text;

/** Reads the limits of resources, and what the items use of them. */
public final class ResourceTables {
  private final ReadContext input;
  private final StatedConditions stated;
  private final Map<String, StatedResource> resources = new LinkedHashMap<>();
  private final Map<String, Boolean> carried = new HashMap<>();

  private ResourceTables(ReadContext input) {
    this.input = input;
    stated = input.conditions();
  }

  static void read(ItemFinder finder, ReadContext input) {
    boolean limited = input.tables.has(TableSet.RESOURCE_LIMITS);
    if (limited != input.tables.has(TableSet.RESOURCE_USES)) {
      throw input
          .tables
          .place(limited ? TableSet.RESOURCE_LIMITS : TableSet.RESOURCE_USES)
          .error(
              limited ? "nothing says what uses these resources" : "these resources have no limits",
              limited
                  ? "add the table resource-uses, with the columns id,resource,amount"
                  : "add the table resource-limits, with the columns resource,period,limit");
    } else if (limited) {
      ResourceTables reader = new ResourceTables(input);
      NumberColumn limits = reader.readLimits();
      NumberColumn amounts = reader.readUses(finder);
      for (StatedResource resource : reader.resources.values()) {
        if (resource.uses.isEmpty()) {
          input.note(resource.place, "no item uses " + Text.quoted(resource.name));
        }
        reader.stated.addResource(resource, limits::get, amounts);
      }
    }
  }

  /** The periods that the limits name, where nothing else does; none if they may be too few. */
  public static PeriodsTable periodsNamed(ReadContext input) {
    Set<String> named = new LinkedHashSet<>();
    Set<String> all = new HashSet<>();
    Set<String> withDefault = new HashSet<>();
    try (InputTable table =
        open(TableSet.RESOURCE_LIMITS, TableSchema.LIMITS, input.trial(input.settings))) {
      while (table.next()) {
        all.add(table.text(RESOURCE));
        if (ConditionWords.isNothing(table.text(PERIOD))) {
          withDefault.add(table.text(RESOURCE));
        } else {
          named.add(table.text(PERIOD));
        }
      }
    }
    List<String> labels = new ArrayList<>(withDefault.containsAll(all) ? Set.of() : named);
    long[] numbers = labels.stream().mapToLong(Numeral::wholeNumber).sorted().toArray();
    if (numbers.length > 0 && numbers[0] > 0 && !ColumnSample.isYear(numbers[0])) {
      int count = (int) Math.min(InputLimits.PERIODS, numbers[numbers.length - 1]);
      labels = IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    } else if (numbers.length > 0 && numbers[0] > 0) {
      labels.sort(null);
    }
    return new PeriodsTable(null, null, labels);
  }

  private static InputTable open(String name, TableSchema schema, ReadContext input) {
    return new InputTable(input.tables.open(name), schema, input);
  }

  private NumberColumn readLimits() {
    try (InputTable table = open(TableSet.RESOURCE_LIMITS, TableSchema.LIMITS, input)) {
      if (!stated.knowsPeriods() && !input.settings.periodsIgnored) {
        throw table
            .source
            .place()
            .error(
                "the periods are not known",
                "add a table of periods, or give --capacities or --labels");
      }
      NumberColumn limits = table.numbers.of(LIMIT);
      limits.refuseNegative("a limit is 0 or more; a minimum cannot be stated");
      while (table.next()) {
        String name = table.requiredName(RESOURCE);
        table.numbers.collect(LIMIT);
        if (!name.isEmpty()) {
          addLimit(
              resources.computeIfAbsent(
                  name, key -> new StatedResource(key, table.place(RESOURCE))),
              table);
        }
      }
      table.refuseBadCells();
      resources.values().forEach(resource -> checkPeriods(resource, table.faults));
      table.refuseBadCells();
      return limits;
    }
  }

  private void addLimit(StatedResource resource, InputTable table) {
    NumberColumn limits = table.numbers.of(LIMIT);
    String when = table.value(PERIOD);
    boolean every = ConditionWords.isNothing(when);
    int period = every ? EVERY_PERIOD : stated.period(table, PERIOD, when);
    if (resource.limitRows.containsKey(period)
        && (every || (period >= 0 && stated.knowsPeriods()))) {
      int first = limits.place(resource.limitRows.get(period)).line();
      table.faults.add(
          UniqueNames.duplicate(
              "limit in this period for", resource.name, table.place(LIMIT), first, "keep one"));
    } else if (every || period >= 0) {
      resource.limitRows.put(period, limits.size() - 1);
    }
    String carry = table.value(CARRY);
    boolean yes = ConditionWords.isYes(carry);
    if (!yes && !ConditionWords.mayBeNothing(carry)) {
      table.reject(
          CARRY,
          FaultKind.UNKNOWN_WORD,
          Text.quoted(carry) + " is neither 'yes' nor 'no'",
          "write 'yes' if what is unused is added to the next period");
    } else if ((yes || ConditionWords.isNo(carry))
        && carried.computeIfAbsent(resource.name, key -> yes) != yes) {
      table.reject(
          CARRY,
          FaultKind.CONFLICT,
          "an earlier row of " + Text.quoted(resource.name) + " says the opposite",
          "a resource carries over in all periods or in none, so keep one");
    }
    resource.carriesOver |= yes;
  }

  private void checkPeriods(StatedResource resource, CellFaults faults) {
    int count = resource.limitRows.containsKey(EVERY_PERIOD) ? 0 : input.periodCount();
    for (int period = 0; period < count; period++) {
      if (!resource.limitRows.containsKey(period)) {
        List<String> labels = input.periods().labelsOf(count, input.settings);
        faults.addSettled(
            resource.place.fault(
                FaultKind.MISSING_LIMIT,
                Text.quoted(resource.name)
                    + " has no limit for period "
                    + (labels.isEmpty() ? period + 1 : Text.printable(labels.get(period))),
                "add a row for it, or one with an empty period for all that have none"));
        return;
      }
    }
  }

  private NumberColumn readUses(ItemFinder finder) {
    try (InputTable table = open(TableSet.RESOURCE_USES, TableSchema.USES, input)) {
      NumberColumn amounts = table.numbers.of(AMOUNT);
      amounts.refuseNegative("an amount is 0 or more, as no item can add to a resource");
      while (table.next()) {
        int item = finder.find(table);
        String name = table.requiredName(RESOURCE);
        table.numbers.collect(AMOUNT);
        String offset = table.value(OFFSET);
        String start = table.value(START);
        Use use =
            new Use(
                Math.max(0, item),
                amounts.size() - 1L,
                ConditionWords.isNothing(offset) ? 0 : table.numbers.count(OFFSET, offset),
                duration(table),
                ConditionWords.isNothing(start)
                    ? Use.ANY_START
                    : stated.period(table, START, start));
        StatedResource resource = resources.get(name);
        if (resource == null && !name.isEmpty()) {
          String known =
              resources.keySet().stream()
                  .limit(CellFaults.SHOWN)
                  .map(Text::quoted)
                  .collect(Collectors.joining(", "));
          table.reject(
              RESOURCE,
              FaultKind.UNKNOWN_NAME,
              "unknown resource " + Text.quoted(name),
              "give it a row in resource-limits, or correct it"
                  + (known.isEmpty() ? "" : " to one such as " + known));
        } else if (resource != null && item >= 0) {
          resource.uses.add(use);
        }
      }
      table.refuseBadCells();
      return amounts;
    }
  }

  private static int duration(InputTable table) {
    String cell = table.value(DURATION);
    if (cell.equalsIgnoreCase("all")) {
      return Use.ALL_PERIODS;
    } else if (cell.isEmpty() || Numeral.isDash(cell)) {
      return 1;
    }
    long periods =
        Numeral.wholeNumber(cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell);
    if (periods < 1) {
      table.reject(
          DURATION,
          FaultKind.NOT_A_COUNT,
          Text.quoted(cell) + " is no duration",
          "write a number of periods from 1, or 'all'");
    }
    return (int) Math.max(1, Math.min(periods, Use.ALL_PERIODS));
  }
}
