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
import org.junit.jupiter.api.Test;

/** What is said when a solve is unproved. One of three items fits. */
class ExplanationTest {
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
