package org.incknap.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.incknap.io.number.Numeral;

/** A column of an instance's tables, and the headings it goes by, best first. */
public enum Column {
  ID(
      "itemid projectid identifier",
      "name itemname projectname",
      "item project title",
      "label code key"),
  PROFIT("profits value values benefit benefits npv", "utility revenue gain return payoff score"),
  WEIGHT("weights cost costs", "price size capex investment expense", "budget length"),
  GROUP,
  FROM,
  TO,
  VECTOR,
  SLOTS,
  COVERS,
  CAPACITY(
      "capacities budget budgets cumulativebudget cumulativecapacity", "limit cap funds funding"),
  DELTA("deltas discountfactor", "factor multiplier coefficient discount"),
  PERIOD("periods year fiscalyear", "quarter month date stage phase", "label name"),
  LIMIT("limits", "max maximum capacity cap"),
  PARENT("parentgroup"),
  ELEMENT("elements id", "name"),
  VALUE("values profit benefit", "weight");

  static final int NO_MATCH = Integer.MAX_VALUE;

  /** The rank of a heading that is the column's own name; synonyms rank after it. */
  static final int OWN_NAME = 1;

  private static final Pattern UNIT = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]");
  private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final int LONGEST_HEADING = 200;

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of unmodifiable lists.
  private final List<List<String>> synonyms;

  Column(String... synonyms) {
    this.synonyms = Arrays.stream(synonyms).map(tier -> List.of(tier.split(" ", -1))).toList();
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A heading in the forms in which it is compared. */
  record Heading(String plain, String withoutUnit, String lastWord) {
    static Heading of(String cell) {
      String text = cell.length() > LONGEST_HEADING ? "" : cell.toLowerCase(Locale.ROOT);
      List<String> words = new ArrayList<>(List.of(GAP.split(UNIT.matcher(text).replaceAll(" "))));
      while (words.size() > 1 && isUnit(words.get(words.size() - 1))) {
        words.remove(words.size() - 1);
      }
      return new Heading(
          GAP.matcher(text).replaceAll(""),
          String.join("", words),
          words.isEmpty() ? "" : words.get(words.size() - 1));
    }

    private static boolean isUnit(String word) {
      return word.equals("in") || Numeral.isCurrency(word.toUpperCase(Locale.ROOT));
    }
  }

  /** How well a heading names this column: lower is better. */
  int rank(Heading heading) {
    if (heading.plain().equals(label())) {
      return OWN_NAME;
    }
    // A structure changes the problem, so it is never guessed from a similar heading.
    int rank = synonyms.isEmpty() ? NO_MATCH : tier(heading.withoutUnit());
    if (rank == NO_MATCH && (this == PROFIT || this == WEIGHT || this == CAPACITY)) {
      return tier(heading.lastWord()) == NO_MATCH ? NO_MATCH : OWN_NAME + 2 + synonyms.size();
    }
    return rank;
  }

  private int tier(String word) {
    for (int tier = 0; tier < synonyms.size(); tier++) {
      if (synonyms.get(tier).contains(word)) {
        return OWN_NAME + 2 + tier;
      }
    }
    return word.equals(label()) ? OWN_NAME + 1 : NO_MATCH;
  }
}
