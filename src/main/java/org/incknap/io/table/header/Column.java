package org.incknap.io.table.header;

import java.util.Locale;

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
  STATUS,
  REQUIRED("mandatory compulsory obligatory mustdo musthave must committed lockedin locked forced"),
  EXCLUDED("exclude lockedout forbidden banned"),
  EARLIEST(
      "earlieststart earliestyear earliestperiod earliestdate notbefore availablefrom firstyear"),
  LATEST(
      "lateststart latestyear latestperiod latestdate notafter deadline due duedate dueby dueyear"),
  CHOICE("choicegroup optiongroup alternative alternatives oneof exclusive mutuallyexclusive"),
  RIVALS,
  REQUIRES(
      "prerequisite prerequisites dependson dependency dependencies predecessor predecessors needs after blockedby"),
  CAPACITY(
      "capacities budget budgets cumulativebudget cumulativecapacity", "limit cap funds funding"),
  DELTA("deltas discountfactor", "factor multiplier coefficient discount"),
  PERIOD("periods year fiscalyear", "quarter month date stage phase", "label name"),
  LIMIT("limits", "max maximum capacity cap"),
  PARENT("parentgroup"),
  ELEMENT("elements id", "name"),
  VALUE("values profit benefit", "weight"),
  EARNING("earnings", "value profit benefit npv"),
  RESOURCE("resources"),
  CARRY("carryover carriesover"),
  AMOUNT("amounts use usage quantity"),
  OFFSET("lag delay"),
  DURATION,
  START;

  // How well a heading names a column: lower is better. Synonyms rank from SYNONYM on.
  public static final int CHOSEN = 0;
  public static final int OWN_NAME = 1;
  static final int SYNONYM = 3;
  public static final int LAST_WORD = 10;
  public static final int BY_CONTENT = 11;
  public static final int NO_MATCH = Integer.MAX_VALUE;

  private final String label = name().toLowerCase(Locale.ROOT);

  @SuppressWarnings("ImmutableEnumChecker") // Never written to.
  private final String[] synonyms;

  Column(String... synonyms) {
    this.synonyms = synonyms;
  }

  public String label() {
    return label;
  }

  public boolean isStructure() {
    return compareTo(GROUP) >= 0 && compareTo(COVERS) <= 0;
  }

  public boolean isCondition() {
    return compareTo(STATUS) >= 0 && compareTo(REQUIRES) <= 0;
  }

  public int rank(Heading heading) {
    if (heading.plain().equals(label)) {
      return OWN_NAME;
    }
    // A structure changes the problem, so it is never guessed from a similar heading.
    int rank = synonyms.length == 0 ? NO_MATCH : rankOfWord(heading.withoutUnit());
    boolean amount = this == PROFIT || this == WEIGHT || this == CAPACITY;
    return rank == NO_MATCH && amount && rankOfWord(heading.lastWord()) != NO_MATCH
        ? LAST_WORD
        : rank;
  }

  public int rankOfWord(String word) {
    for (int tier = 0; tier < synonyms.length; tier++) {
      if (Heading.isAmong(word, synonyms[tier])) {
        return SYNONYM + tier;
      }
    }
    return word.equals(label) ? OWN_NAME + 1 : NO_MATCH;
  }
}
