package org.incknap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.SmallInstances;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  // One of three items fits.
  private static final Instance INSTANCE =
      Instance.builder().profits(10, 7, 4).weights(2, 2, 2).capacities(3).build();
  private static final Result SECOND_BEST =
      new Result(INSTANCE, unproved(Plan.of(Plan.NEVER, 0, Plan.NEVER), 12), Options.DEFAULT);

  @Test
  void anAlternativeThatBeatsThePlanIsRecommended() {
    Explanation explanation =
        Explanation.of(SECOND_BEST, new Question(0, Question.ANY), IncKnap::solve);
    assertThat(explanation.alternative().cost()).isEqualTo(-3);
    assertThat(text(explanation)).contains("gains 3: the plan was not optimal", "from 0 to 2.");
  }

  @Test
  void theFirstBoundAlsoHoldsForTheAlternative() {
    Explanation explanation =
        Explanation.of(
            SECOND_BEST,
            new Question(2, Question.ANY),
            (instance, options) -> unproved(Plan.minimal(instance), 21));
    assertThat(text(explanation))
        .contains("costs 3.", "from 0 to 8.")
        .containsPattern("Alternative +4 +12 +gap 66.7 %");
  }

  @Test
  void aProvedAlternativeGivesALeastCost() {
    assertThat(text(Explanation.of(SECOND_BEST, new Question(2, 0), IncKnap::solve)))
        .contains("Inserting it in period 1 costs 3.", "from 3 to 8.");
  }

  @Test
  void theAlternativeIsTheBestPlanThatDoesAsAsked() {
    for (long seed = 0; seed < 60; seed++) {
      Instance instance = SmallInstances.modular(seed, 5, 3);
      Result original = new Result(instance, IncKnap.solve(instance), Options.DEFAULT);
      for (int item = 0; item < instance.size(); item++) {
        Question opposite = Question.opposing(original.solution().plan(), item);
        for (Question question : List.of(opposite, new Question(item, item % instance.periods()))) {
          Alternative found = Explanation.of(original, question, IncKnap::solve).alternative();
          assertThat(found == null ? -1 : found.result().solution().value())
              .as("seed %d, %s", seed, question)
              .isEqualTo(best(instance, question, new int[instance.size()], 0));
        }
      }
    }
  }

  /** By trying every period for each item from {@code next} on; -1 if no plan does as asked. */
  private static long best(Instance instance, Question question, int[] periods, int next) {
    if (next == periods.length) {
      int when = periods[question.item()];
      boolean asked = question.period() == Question.ANY ? when >= 0 : when == question.period();
      Plan plan = Plan.of(periods);
      boolean counts = asked && Evaluation.violations(instance, plan).isEmpty();
      return counts ? Evaluation.of(instance, plan).value() : -1;
    }
    long best = -1;
    for (int period = Plan.NEVER; period < instance.periods(); period++) {
      periods[next] = period;
      best = Math.max(best, best(instance, question, periods, next + 1));
    }
    return best;
  }

  private static Solution unproved(Plan plan, long bound) {
    long value = Evaluation.of(INSTANCE, plan).value();
    var effort = new Solution.Effort(0, 0, 0, 0, 3);
    return new Solution(plan, value, bound, StopReason.TIME_LIMIT, true, effort, List.of());
  }

  private static String text(Explanation explanation) {
    StringWriter text = new StringWriter();
    explanation.printText(new PrintWriter(text));
    return text.toString();
  }
}
