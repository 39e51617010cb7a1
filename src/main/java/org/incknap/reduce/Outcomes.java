package org.incknap.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * The ways in which a few ranges' useful items may still be divided between their halves. A
 * question takes the left half (1), the right half (-1) or nothing (0) of each range, and is
 * answered by the number of useful items in all of those.
 */
final class Outcomes {
  private static final int QUESTIONS_TRIED = 16;

  private final List<Range> ranges;
  private final int total;
  private List<Outcome> possible = List.of(new Outcome(new int[0], 1));

  Outcomes(List<Range> ranges) {
    this.ranges = ranges;
    total = ranges.stream().mapToInt(Range::count).sum();
    for (Range range : ranges) {
      List<Outcome> longer = new ArrayList<>();
      double chance = 1;
      for (int left = range.least(); left <= range.most(); chance *= range.odds(left++)) {
        for (Outcome outcome : possible) {
          longer.add(outcome.and(left, chance));
        }
      }
      possible = longer;
    }
  }

  int remaining() {
    return possible.size();
  }

  /** The count in the range's left half, once one outcome remains. */
  int left(int range) {
    return possible.get(0).left[range];
  }

  /** Of some random questions, the one whose answer is hardest to foresee. */
  int[] bestQuestion(Random random) {
    // This one at least tells two outcomes apart.
    int[] best = new int[ranges.size()];
    best[Arrays.mismatch(possible.get(0).left, possible.get(1).left)] = 1;
    double least = predictability(best);
    for (int k = 0; k < Math.min(QUESTIONS_TRIED, 2 * possible.size() - 4); k++) {
      int[] question = new int[best.length];
      Arrays.setAll(question, r -> random.nextInt(5) == 0 ? 0 : 2 * random.nextInt(2) - 1);
      double predictability = predictability(question);
      if (predictability < least) {
        least = predictability;
        best = question;
      }
    }
    return best;
  }

  void keep(int[] question, int answer) {
    possible.removeIf(outcome -> answer(question, outcome) != answer);
  }

  private double predictability(int[] question) {
    double[] chances = new double[total + 1];
    for (Outcome outcome : possible) {
      chances[answer(question, outcome)] += outcome.chance;
    }
    double squares = 0;
    for (double chance : chances) {
      squares += chance * chance;
    }
    return squares;
  }

  private int answer(int[] question, Outcome outcome) {
    int answer = 0;
    for (int r = 0; r < question.length; r++) {
      answer += question[r] * outcome.left[r] + (question[r] < 0 ? ranges.get(r).count() : 0);
    }
    return answer;
  }

  /** The count in each left half, and how likely that is if useful items lie at random. */
  private static final class Outcome {
    final int[] left;
    final double chance;

    Outcome(int[] left, double chance) {
      this.left = left;
      this.chance = chance;
    }

    Outcome and(int count, double itsChance) {
      int[] longer = Arrays.copyOf(left, left.length + 1);
      longer[left.length] = count;
      return new Outcome(longer, chance * itsChance);
    }
  }
}
