package org.incknap.io.table.conditions;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.incknap.io.table.header.ConditionWords;

/**
 * The names in a column of choices, of which one may be a word for none, in any language.
 *
 * @param sizes how many items have each name
 * @param anyEmpty whether some item is plainly in no choice
 */
record ChoiceNames(Map<String, Integer> sizes, boolean anyEmpty, String heading) {
  /** Those that may stand for none: a known word, or one that stands out among the others. */
  List<String> doubtful() {
    List<String> words = sizes.keySet().stream().filter(name -> !isCode(name)).toList();
    List<String> known =
        sizes.keySet().stream().filter(name -> size(name) > 1 && mayBeNothing(name)).toList();
    if (!known.isEmpty()) {
      return known;
    } else if (sizes.size() == 2 && words.size() == 2 && mayBeAnswers(words)) {
      return words.stream().filter(word -> !ConditionWords.isYes(word)).toList();
    } else if (!fillColumn()) {
      return List.of();
    } else if (words.size() == 1 && size(words.get(0)) > 1) {
      return words;
    }
    String largest = largest();
    int others = sizes.values().stream().mapToInt(size -> size).sum() - size(largest);
    return sizes.size() > 2 && size(largest) > others && !isCode(largest)
        ? List.of(largest)
        : List.of();
  }

  /** Two choices that hold all items would leave a plan two at most, so yes and no are likelier. */
  private boolean mayBeAnswers(List<String> words) {
    boolean asks = heading.matches("(?is).*(ex[ck]lusive?|\\?)");
    boolean plain =
        !heading.matches("(?is).*group.*")
            && words.stream().allMatch(word -> word.matches("[\\p{L}\\p{M}]+"));
    return words.stream().noneMatch(ConditionWords::mayBeNothing)
        && (words.stream().anyMatch(ConditionWords::isYes) || (fillColumn() && (asks || plain)));
  }

  /** Whether every item has one of several names. */
  boolean fillColumn() {
    return !anyEmpty && sizes.size() > 1;
  }

  String largest() {
    return Collections.max(sizes.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Beside empty cells, 0 and N are as good a name as 1 and M. */
  private boolean mayBeNothing(String name) {
    return (name.equals("?") && sizes.size() > 1)
        || (ConditionWords.mayBeNothing(name) && !(anyEmpty && name.length() == 1));
  }

  /** As are A, 7, G2 and 'Option B'. */
  private static boolean isCode(String name) {
    return name.matches("(?s).*\\d.*|(.*\\s)?[A-Za-z]");
  }

  private int size(String name) {
    return sizes.getOrDefault(name, 0);
  }
}
