package org.incknap.io.number;

import java.util.Currency;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** The signs, words and codes that may stand beside an amount. */
public final class Currencies {
  private static final Set<String> WORDS =
      Set.of("kr", "kr.", "z\u0142", "k\u010d", "ft", "fr.", "lei", "rs", "rs.", "euro", "\u5186");

  private Currencies() {}

  public static boolean isCurrency(String text) {
    if (isSign(text) || WORDS.contains(text.toLowerCase(Locale.ROOT))) {
      return true;
    }
    return text.length() == 3 && isCapitals(text, 3) && Codes.ALL.contains(text);
  }

  /** Such as $ or US$. */
  private static boolean isSign(String text) {
    int last = text.length() - 1;
    return last >= 0
        && last <= 3
        && Character.getType(text.charAt(last)) == Character.CURRENCY_SYMBOL
        && isCapitals(text, last);
  }

  private static boolean isCapitals(String text, int length) {
    for (int i = 0; i < length; i++) {
      if (!Character.isUpperCase(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Loaded only when a code is met. */
  private static final class Codes {
    static final Set<String> ALL = new HashSet<>();

    static {
      for (Currency currency : Currency.getAvailableCurrencies()) {
        ALL.add(currency.getCurrencyCode());
      }
    }
  }
}
