package org.incknap.io.format;

import java.util.ArrayList;
import java.util.List;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;
import org.incknap.model.Conditions;
import org.incknap.oracle.ModularFunction;

/**
 * The next release problem, as published by Xuan, Jiang, Ren and Luo: the costs of requirements by
 * level, pairs in which the second needs the first, and each customer's profit and requests. A
 * requirement is an item that earns nothing, and a customer one that weighs nothing.
 */
public final class NextReleaseFormat extends InputFormat {
  public NextReleaseFormat() {
    super("next-release", "a next-release file");
  }

  @Override
  Fit fit(LineShape shape) {
    if (shape.width(0) != 1 || shape.width(1) != 1 || shape.width(2) < 1 || !shape.isNumeric()) {
      return Fit.NONE;
    }
    try {
      read(shape.file, new ReadContext(ReadSettings.NONE));
      return Fit.GOOD;
    } catch (BadInput e) {
      // A first level of two or three costs could be an item or an edge.
      boolean firstLevel = shape.width(2) > 3 && shape.width(2) == shape.number(1);
      return firstLevel && shape.width(3) == 1 && shape.lines() > 4 ? Fit.BROKEN : Fit.NONE;
    }
  }

  @Override
  public ItemData read(TextFile file, ReadContext input) {
    try (LineTokenizer words = new LineTokenizer(file)) {
      NumberColumn costs = input.plainNumbers(file, "cost");
      NumberColumn profits = input.plainNumbers(file, "profit");
      Conditions.Builder conditions = input.conditions().builder;
      readRequirements(words, costs, profits);
      int requirements = costs.size();
      int pairs = words.nextCount("dependencies");
      for (int pair = 0; pair < pairs; pair++) {
        words.advance(pair, pairs, "dependencies");
        int needed = words.index("a requirement", requirements) - 1;
        words.advance(pair, pairs, "dependencies");
        conditions.prerequisite(words.index("a requirement", requirements) - 1, needed);
      }
      int customers = words.nextCount("customers");
      for (int customer = 0; customer < customers; customer++) {
        words.advance(customer, customers, "customers");
        words.number(profits, "a profit");
        costs.add(0, words.line(), 0);
        for (int left = words.nextCount("requests"); left > 0; left--) {
          words.advance(customer, customers, "customers");
          int requested = words.index("a requirement", requirements) - 1;
          conditions.prerequisite(requirements + customer, requested);
        }
      }
      words.endFile();
      List<String> ids = new ArrayList<>(numbered("r", requirements));
      ids.addAll(numbered("c", customers));
      Precision precision = profits.precision();
      ModularFunction function = new ModularFunction(profits.scaled(precision));
      return new ItemData(ids, costs, function, precision, List.of(), null);
    }
  }

  private static void readRequirements(
      LineTokenizer words, NumberColumn costs, NumberColumn profits) {
    for (int levels = words.nextCount("levels"); levels > 0; levels--) {
      int count = words.nextCount("requirements");
      for (int done = 0; done < count; done++) {
        words.advance(done, count, "costs of a level");
        words.number(costs, "a cost");
        profits.add(0, words.line(), 0);
      }
    }
  }
}
