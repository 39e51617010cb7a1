package org.incknap.report;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders text with the numbers in it by value, so that size=4 comes before size=20. */
final class NaturalOrder {
  private static final Pattern TOKEN = Pattern.compile("(\\d+(?:\\.\\d+)?)|\\D");

  private NaturalOrder() {}

  static int compare(String first, String second) {
    Matcher a = TOKEN.matcher(first);
    Matcher b = TOKEN.matcher(second);
    while (true) {
      boolean moreOfA = a.find();
      boolean moreOfB = b.find();
      if (!moreOfA || !moreOfB) {
        return moreOfA == moreOfB ? first.compareTo(second) : Boolean.compare(moreOfA, moreOfB);
      }
      int order =
          a.group(1) != null && b.group(1) != null
              ? new BigDecimal(a.group()).compareTo(new BigDecimal(b.group()))
              : a.group().compareTo(b.group());
      if (order != 0) {
        return order;
      }
    }
  }
}
