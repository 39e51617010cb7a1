package org.incknap.io.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.table.ReadContext;
import org.incknap.util.Text;

/** Points out capacities that are valid but probably not what was meant. */
final class BudgetHints {
  private static final String PER_PERIOD =
      "(?is).*(annual|yearly|monthly|quarterly|increment|additional|per[ _](year|month|quarter|period)).*";
  private static final String UNIT = "[(\\[]([^()\\[\\]]+)[)\\]]";

  private BudgetHints() {}

  static void note(NumberColumn capacities, NumberColumn weights, ReadContext input) {
    SourceLocation place = capacities.place(0);
    noteClash(place, capacities.currency(), weights.currency(), input);
    if (capacities.heading().equals("capacity")) {
      return;
    } else if (capacities.size() > 1
        && !input.settings.has(ReadOption.INCREMENTS)
        && capacities.heading().matches(PER_PERIOD)) {
      input.note(place, "taken as running totals; if each period adds this much, use --increments");
    }
    noteClash(place, unit(capacities), unit(weights), input);
  }

  private static String unit(NumberColumn column) {
    Matcher unit = Pattern.compile(UNIT).matcher(column.heading());
    return unit.find() ? unit.group(1).strip() : "";
  }

  private static void noteClash(
      SourceLocation place, String capacity, String weight, ReadContext input) {
    if (!capacity.isEmpty() && !weight.isEmpty() && !capacity.equalsIgnoreCase(weight)) {
      input.note(
          place,
          "capacities are in "
              + Text.quoted(capacity)
              + " but weights in "
              + Text.quoted(weight)
              + ", and nothing is converted");
    }
  }
}
