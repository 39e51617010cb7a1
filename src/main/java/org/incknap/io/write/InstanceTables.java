package org.incknap.io.write;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.incknap.io.table.header.ConditionWords;
import org.incknap.io.table.header.Header;
import org.incknap.io.table.source.TableSet;
import org.incknap.io.table.summaries.TotalLabels;
import org.incknap.io.text.Blanks;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;
import org.incknap.model.Units;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.GraphicMatroid;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.LinearMatroid;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.TransversalMatroid;
import org.incknap.oracle.internal.FunctionKind;

/** An instance as the tables of a folder or workbook. */
public final class InstanceTables {
  private final Instance instance;
  private final Units units;
  private final List<String> names;
  private final Map<String, OutputTable> tables = new LinkedHashMap<>();

  /** Whether some name would fall apart in a list that is separated by spaces. */
  private final boolean spacedNames;

  private InstanceTables(Instance instance, List<String> names) {
    this.instance = instance;
    this.units = instance.units();
    this.names = names;
    spacedNames = names.stream().anyMatch(name -> Blanks.anyIn(name) || name.contains(","));
  }

  /**
   * The tables by name, the items first.
   *
   * @param names those of the groups, nodes, slots or elements; numbered if empty
   */
  public static Map<String, OutputTable> of(
      Instance instance, List<String> names, boolean withPeriods) {
    InstanceTables all = new InstanceTables(instance, names);
    all.addItems();
    if (withPeriods) {
      all.addPeriods();
    }
    all.addConditions(instance.conditions());
    if (instance.hasResources()) {
      new WrittenResources(instance).addTo(all.tables);
    }
    return all.tables;
  }

  private OutputTable table(String name, int rows) {
    return tables.computeIfAbsent(name, key -> new OutputTable(rows));
  }

  private void addPeriods() {
    OutputTable periods = table(TableSet.PERIODS, instance.periods());
    if (IntStream.range(0, instance.periods())
        .anyMatch(t -> !instance.label(t).equals(Integer.toString(t + 1)))) {
      periods.add("period", instance::label);
    }
    periods.add("capacity", t -> units.weight(instance.capacity(t)));
    periods.add("delta", t -> units.delta(instance.delta(t)));
    if (IntStream.range(0, instance.periods())
        .mapToObj(instance::label)
        .anyMatch(TotalLabels::isWord)) {
      periods.add(Header.NO_TOTALS, t -> "");
    }
  }

  private OutputTable addItems() {
    SetFunction f = instance.function();
    OutputTable items = table(TableSet.ITEMS, instance.size()).add("id", instance::id);
    if (!(f instanceof CoverageFunction)) {
      items.add("profit", i -> units.profit(instance.profit(i)));
    }
    items.add("weight", i -> units.weight(instance.weight(i)));
    if (IntStream.range(0, instance.size())
        .mapToObj(instance::id)
        .anyMatch(TotalLabels::isPhrase)) {
      items.add(Header.NO_TOTALS, i -> "");
    }
    return switch (FunctionKind.of(f)) {
      case MODULAR -> items;
      case LAMINAR -> withGroups(items, (LaminarMatroid) f);
      case GRAPHIC ->
          items
              .add("from", i -> name("v", ((GraphicMatroid) f).from(i)))
              .add("to", i -> name("v", ((GraphicMatroid) f).to(i)));
      case LINEAR ->
          items.add("vector", i -> list(((LinearMatroid) f).vector(i), Integer::toString));
      case TRANSVERSAL ->
          items.add("slots", i -> list(((TransversalMatroid) f).slots(i), s -> name("s", s)));
      case COVERAGE -> withElements(items, (CoverageFunction) f);
      case BLACK_BOX ->
          throw new IllegalArgumentException("only a built-in function can be written to a folder");
    };
  }

  private OutputTable withElements(OutputTable items, CoverageFunction coverage) {
    table(TableSet.ELEMENTS, coverage.elements())
        .add("element", element -> name("e", element))
        .add("value", element -> units.profit(coverage.elementValue(element)));
    return items.add("covers", i -> list(coverage.covers(i), element -> name("e", element)));
  }

  private OutputTable withGroups(OutputTable items, LaminarMatroid laminar) {
    table(TableSet.GROUPS, laminar.groups())
        .add("group", this::group)
        .add("limit", laminar::limit)
        .add("parent", group -> group(laminar.parent(group)));
    return items.add("group", i -> group(laminar.group(i)));
  }

  /** Periods go by their numbers, which no label can be mistaken for. */
  private void addConditions(Conditions c) {
    int[] items =
        IntStream.range(0, c.isEmpty() ? 0 : instance.size())
            .filter(
                i ->
                    c.isRequired(i)
                        || c.isExcluded(i)
                        || c.earliest(i) > 0
                        || c.latest(i) != Conditions.NO_LATEST
                        || c.choice(i) != Conditions.NO_CHOICE)
            .toArray();
    if (items.length > 0) {
      table(TableSet.CONDITIONS, items.length)
          .add("id", row -> instance.id(items[row]))
          .add(
              "status",
              row ->
                  c.isRequired(items[row])
                      ? "required"
                      : c.isExcluded(items[row]) ? "excluded" : "")
          .add("earliest", row -> period(c.earliest(items[row]), 0))
          .add("latest", row -> period(c.latest(items[row]), Conditions.NO_LATEST))
          .add("choice", row -> choice(c, c.choice(items[row])));
    }
    long[] needs = pairs(c::prerequisites);
    if (needs.length > 0) {
      table(TableSet.PREREQUISITES, needs.length)
          .add("id", row -> instance.id((int) (needs[row] >> 32)))
          .add("requires", row -> instance.id((int) needs[row]));
    }
    long[] earnings = pairs(c::earningPeriods);
    if (earnings.length > 0) {
      table(TableSet.EARNINGS, earnings.length)
          .add("id", row -> instance.id((int) (earnings[row] >> 32)))
          .add("period", row -> (int) earnings[row] + 1)
          .add(
              "earning",
              row ->
                  units.value(instance.earning((int) (earnings[row] >> 32), (int) earnings[row])));
    }
  }

  /**
   * A name such as "none" would read back as no choice, and "a; b" as two, so it is put in
   * brackets.
   */
  private static String choice(Conditions c, int choice) {
    if (choice == Conditions.NO_CHOICE) {
      return "";
    }
    String name = c.choices().get(choice);
    return ConditionWords.isNothing(name)
            || !Blanks.trim(name).equals(name)
            || name.chars().anyMatch(each -> ";|\n".indexOf(each) >= 0)
        ? "(" + name + ")"
        : name;
  }

  private static Object period(int period, int none) {
    return period == none ? "" : Integer.valueOf(period + 1);
  }

  /** Each item in the high half, with each of its partners in the low half. */
  private long[] pairs(IntFunction<int[]> partners) {
    LongArrayList pairs = new LongArrayList();
    for (int item = 0; item < instance.size() && !instance.conditions().isEmpty(); item++) {
      for (int partner : partners.apply(item)) {
        pairs.add(((long) item << 32) | partner);
      }
    }
    return pairs.toLongArray();
  }

  private String group(int group) {
    return group == LaminarMatroid.NONE ? "" : name("g", group);
  }

  private String name(String prefix, int index) {
    return names.isEmpty() ? prefix + index : names.get(index);
  }

  /** A semicolon after a lone name shows that its spaces separate nothing. */
  private String list(int[] members, IntFunction<String> name) {
    String end = spacedNames && members.length == 1 ? ";" : "";
    return Arrays.stream(members)
        .mapToObj(name)
        .collect(Collectors.joining(spacedNames ? "; " : " ", "", end));
  }
}
