package org.incknap.util;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.HexFormat;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** Keeps users' text harmless in JSON and terminals. */
public final class Text {
  private static final int QUOTED_LENGTH = 60;
  private static final int MOST_LISTED = 8;

  private Text() {}

  /** A JSON string in ASCII, so that no terminal's encoding can damage it. */
  public static String json(String text) {
    StringBuilder json = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        json.append('\\').append(c);
      } else if (c < ' ' || c > '~') {
        json.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        json.append(c);
      }
    }
    return json.append('"').toString();
  }

  /** The text on one line, without characters that would steer a terminal. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = Character.isWhitespace(characters[i]) ? ' ' : '?';
      }
    }
    return new String(characters);
  }

  /** The start of the text in quotes, for a message. */
  public static String quoted(String text) {
    return quoted(text, QUOTED_LENGTH);
  }

  private static String quoted(String text, int length) {
    return "'" + printable(text.length() > length ? text.substring(0, length) + "..." : text) + "'";
  }

  /** A name that the user may have to type again, and so must see whole. */
  public static String quotedName(String text) {
    return quoted(text, 5 * QUOTED_LENGTH);
  }

  /** The first few of {@code count} names, and how many more there are. */
  public static String firstFew(int count, IntFunction<String> name) {
    StringJoiner names = new StringJoiner(", ");
    for (int index = 0; index < Math.min(count, MOST_LISTED); index++) {
      names.add(name.apply(index));
    }
    return names + (count > MOST_LISTED ? " and " + (count - MOST_LISTED) + " more" : "");
  }

  /** What went wrong, in words; some exceptions carry only a path. */
  public static String reason(IOException failure) {
    String message = failure.getMessage() != null ? failure.getMessage() : "input/output error";
    if (failure instanceof NoSuchFileException) {
      return message + ": no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return message + ": permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return message + ": a file is in the way";
    }
    return message;
  }
}
