package org.incknap.io.text;

import java.text.Normalizer;

/** Spaces of every width, and the invisible characters that pasted text brings along. */
public final class Blanks {
  private static final String INVISIBLE = "\uFEFF\u200B\u200E\u200F\u2060\u0085";

  private Blanks() {}

  public static boolean isBlank(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || INVISIBLE.indexOf(c) >= 0));
  }

  public static boolean anyIn(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isBlank(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /**
   * The text as someone would type it who saw it on the screen: without case, blanks, soft hyphens
   * and typographic quotes or dashes.
   */
  public static String asTyped(String text) {
    StringBuilder typed = new StringBuilder();
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      int fancy = "\u2018\u2019\u201c\u201d\u2010\u2013\u2014\u2212".indexOf(c);
      if (!isBlank(c) && c != '\u00ad') {
        typed.append(fancy < 0 ? Character.toLowerCase(c) : "''\"\"----".charAt(fancy));
      }
    }
    return typed.toString();
  }
}
