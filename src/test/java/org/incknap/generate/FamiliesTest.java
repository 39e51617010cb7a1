package org.incknap.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.incknap.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FamiliesTest {
  /** Reads "family name=value ...". */
  static Recipe recipe(String words, int n, int periods, long seed) {
    List<String> parts = List.of(words.split(" ", -1));
    Recipe recipe = Recipe.of(parts.get(0), n, periods, seed);
    for (String setting : parts.subList(1, parts.size())) {
      int equals = setting.indexOf('=');
      recipe = recipe.with(setting.substring(0, equals), setting.substring(equals + 1));
    }
    return recipe;
  }

  static Instance generate(String words, int n, int periods, long seed) {
    return Families.generate(recipe(words, n, periods, seed));
  }

  static Stream<String> names() {
    return Families.all().stream()
        .filter(family -> family.getClass().getPackage().equals(Families.class.getPackage()))
        .map(Family::name);
  }

  @Test
  void modularIsAnotherNameForUncorrelated() {
    assertThat(Families.named("modular")).isSameAs(Families.named("uncorrelated"));
    assertThat(generate("modular range=50", 20, 3, 1).size()).isEqualTo(20);
  }

  @ParameterizedTest
  @MethodSource("names")
  void everySizeIsMadeExactly(String family) {
    for (int n : new int[] {0, 1, 2, 3, 7, 100}) {
      Instance instance = generate(family, n, n % 4 + 1, n);
      assertThat(List.of(instance.size(), instance.periods())).containsExactly(n, n % 4 + 1);
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void bothEndsOfEveryRangeWorkOrAreRefusedByValidation(String family) {
    for (Parameter parameter : Families.named(family).parameters()) {
      String accepted = parameter.accepted().replaceFirst("^(one of|.* from) ", "");
      for (String value : accepted.split(", | to ", -1)) {
        Recipe recipe = Recipe.of(family, 9, 3, 1).with(parameter.name(), value);
        boolean huge =
            value.length() > 6 && List.of("elements", "set-size").contains(parameter.name());
        try {
          Families.validate(recipe);
        } catch (IllegalArgumentException conflict) {
          assertThat(conflict).hasMessageContaining(parameter.name());
          continue;
        }
        assertThat(huge || Families.generate(recipe).size() == 9).as("%s", recipe).isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void theScheduleLeavesTheItemsAlone(String family) {
    assertThat(items(generate(family + " capacities=geometric deltas=discounted", 40, 9, 5)))
        .isEqualTo(items(generate(family, 40, 2, 5)));
  }

  @ParameterizedTest
  @MethodSource("names")
  void theManualDescribesEveryFamily(String family) throws IOException {
    assertThat(Files.readString(Path.of("docs/instances.md"))).contains("`" + family + "`");
  }

  @Test
  void validationFillsInDefaultsAndOneSpelling() {
    assertThat(Families.validate(recipe("weak fill=5.0e-1 range=1e4", 5, 2, 1)).parameters())
        .containsEntry("fill", "0.5")
        .containsEntry("range", "10000")
        .containsEntry("deltas", "random");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          week | unknown family 'week'; choose from uncorrelated, weak
          weak overlap=1 | family weak has no parameter 'overlap'; it has range
          weak range=0 | range must be a whole number from 1
          weak range=1.5 | range must be a whole number
          weak fill=0,5 | fill must be a number from 0 to 1, not '0,5'
          weak fill=NaN | fill must be a number
          weak fill=1e-999999999 | fill must be a number
          weak range=1e999999999 | range must be a whole number
          weak deltas=flat | deltas must be one of random, equal
          classes range=5 | classes must be at most range
          graphic classes=1 mixed=true | needs at least 2 classes
          coverage elements=5 | elements must be 0 or at least set-size
          coverage set-size=1000000 | n times set-size
          graphic graph=geometric weights=pareto | weighs each edge by its length
          coverage earnings=erratic | family coverage has no parameter 'earnings'
          vertex-cover k=5001 | k must be at most n
          """)
  void badRecipesAreRefusedWithTheirCause(String words, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Families.validate(recipe(words, 5000, 3, 1)))
        .withMessageContaining(message);
  }

  @Test
  void badSizesAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Recipe.of("weak", -1, 1, 1))
        .withMessageContaining("n must");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Recipe.of("weak", 1, 0, 1))
        .withMessageContaining("periods must");
  }

  private static List<List<Long>> items(Instance instance) {
    return IntStream.range(0, instance.size())
        .mapToObj(i -> List.of(instance.profit(i), instance.weight(i)))
        .toList();
  }
}
