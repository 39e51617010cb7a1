package org.incknap.io.table.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.incknap.io.number.Currencies;

/**
 * A heading in the forms in which it is compared: lower case, letters and digits only.
 *
 * @param withoutUnit without what stands in brackets, and without a currency at the end
 */
public record Heading(String plain, String withoutUnit, String lastWord) {
  private static final int LONGEST = 200;

  public static Heading of(String cell) {
    String text = cell.length() > LONGEST ? "" : cell.toLowerCase(Locale.ROOT);
    List<String> words = words(withoutBrackets(text));
    while (words.size() > 1 && isUnit(words.get(words.size() - 1))) {
      words.remove(words.size() - 1);
    }
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    return new Heading(String.join("", words(text)), String.join("", words), last);
  }

  /** Whether numbers under it are references or places, and no amounts. */
  public boolean isIdentifier() {
    return isAmong(
        lastWord,
        "id no nr num number ref reference code key index ward district zone zip postcode lat latitude lon lng long longitude");
  }

  /** Whether the word is in a list that is separated by spaces. */
  public static boolean isAmong(String word, String list) {
    return word.indexOf(' ') < 0 && (" " + list + " ").contains(" " + word + " ");
  }

  private static String withoutBrackets(String text) {
    StringBuilder kept = new StringBuilder();
    int opened = -1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c == ')' || c == ']') && opened >= 0) {
        kept.setLength(opened);
        opened = -1;
      } else if (c == '(' || c == '[') {
        opened = kept.length();
      }
      kept.append(c);
    }
    return kept.toString();
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (int start = 0, end = 0; end <= text.length(); end++) {
      if (end == text.length() || !Character.isLetterOrDigit(text.charAt(end))) {
        if (end > start) {
          words.add(text.substring(start, end));
        }
        start = end + 1;
      }
    }
    return words;
  }

  private static boolean isUnit(String word) {
    return word.equals("in") || Currencies.isCurrency(word.toUpperCase(Locale.ROOT));
  }
}
