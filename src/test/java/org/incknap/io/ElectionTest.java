package org.incknap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.incknap.io.Fixtures.items;

import java.io.IOException;
import org.incknap.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElectionTest extends ReadingTestBase {
  private static final ReadOptions POINTS =
      ReadOptions.DEFAULT.withObjective(ReadOptions.Objective.POINTS);

  private Instance election(String meta, String votes, ReadOptions options) throws IOException {
    return read(
        "META/key;value/budget;9/" + meta + "/PROJECTS/project_id;cost/a;1/b;1/c;1/VOTES/" + votes,
        options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          vote_type;cumulative | vote;points/a,b;7,3/b,b;1,0.5 | a:7/1 b:4.5/1 c:0/1
          vote_type;scoring/default_score;-1 | vote;points/a,b;2,-2/a;3 | a:5/1 b:-3/1 c:-2/1
          vote_type;ordinal | vote/c,a/c | a:2/1 b:0/1 c:6/1
          vote_type;ordinal/max_length;2 | vote/c,a/a | a:3/1 b:0/1 c:2/1
          vote_type;approval | vote/c,a/a | a:2/1 b:0/1 c:1/1
          """)
  void pointsAreAddedUp(String meta, String votes, String items) throws IOException {
    assertThat(items(election(meta, votes, POINTS))).isEqualTo(items);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          vote_type;cumulative | vote;points/a;7 | --objective points adds up the points
          vote_type;ordinal | vote/a | --objective points adds up Borda scores
          budget_per_category;4,5 | vote/a | 'budget_per_category' are not enforced
          budget_per_neighborhood;4,5 | vote/a | 'budget_per_neighborhood' are not enforced
          min_project_score_threshold;2 | vote/a | is not enforced
          vote_type;approval | vote;weight/a;2 | weights are not used
          """)
  void whatIsLeftUnusedIsNoted(String meta, String votes, String note) throws IOException {
    assertThat(items(election(meta, votes, ReadOptions.DEFAULT))).isEqualTo("a:1/1 b:0/1 c:0/1");
    assertNoted(note);
  }

  @Test
  void eachProjectNeedsItsPoints() {
    assertThatThrownBy(() -> election("vote_type;cumulative", "vote;points/a,b;7", POINTS))
        .hasMessageContaining(
            "line 12, column 2 (points): the ballot names 2 projects but gives 1");
  }
}
