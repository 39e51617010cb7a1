package org.incknap.io.table.names;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the names of items among other words, whatever their case. */
public final class Mentions {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\d]+|\\S");
  private static final String JOINT = "(?:[,;|/&+\n]|\\band\\b|\\bor\\b)";
  private static final Pattern JOINED = Pattern.compile("…(?: |" + JOINT + ")*+(?=…)");
  private static final Pattern AROUND_ONE_LIST = Pattern.compile("(?!.*" + JOINT + ")[^…]*…[^…]*");

  /** {@code wording} is the cell with an ellipsis for each list of names, as in "not with …". */
  public record Mention(IntList items, String wording) {
    /** Whether the cell holds nothing but names. */
    public boolean isBare() {
      return items.size() > 0 && wording.equals("…");
    }

    /** Whether its other words stand apart from the list, so that none is a misspelt member. */
    public boolean isOneList() {
      return items.size() > 0 && AROUND_ONE_LIST.matcher(wording).matches();
    }
  }

  private final ItemFinder finder;

  /** Only if it tells two items apart. */
  private final boolean caseMatters;

  public Mentions(ItemFinder items) {
    ItemFinder lowered =
        new ItemFinder(items.size(), item -> items.name(item).toLowerCase(Locale.ROOT), Set.of());
    caseMatters = !lowered.isUnambiguous();
    finder = caseMatters ? items : lowered;
  }

  /** Takes the longest name at each word. */
  public Mention in(String cell) {
    String text = caseMatters ? cell : cell.toLowerCase(Locale.ROOT);
    List<MatchResult> words = WORD.matcher(text).results().toList();
    IntList items = new IntArrayList();
    StringBuilder wording = new StringBuilder();
    int done = 0;
    for (int first = 0; first < words.size(); first++) {
      int start = words.get(first).start();
      int last = Math.min(words.size(), first + NameLists.MOST_WORDS_IN_A_NAME) - 1;
      for (; last >= first && start >= done; last--) {
        int item = finder.indexOf(text.substring(start, words.get(last).end()));
        if (item >= 0) {
          items.add(item);
          wording.append(text, done, start).append('…');
          done = words.get(last).end();
        }
      }
    }
    return new Mention(items, JOINED.matcher(wording + text.substring(done)).replaceAll(""));
  }
}
