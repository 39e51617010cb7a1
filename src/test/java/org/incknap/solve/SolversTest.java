package org.incknap.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.incknap.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolversTest {
  @Test
  void anUnknownNameListsTheChoices() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solvers.named("gurobi"))
        .withMessageContainingAll("'gurobi'", "auto, exact", "cp-sat");
  }

  @Test
  void theManualListsEverySolverAndParameter() throws IOException {
    String manual = Files.readString(Path.of("docs", "solvers.md"));
    for (Solver solver : Solvers.all()) {
      assertThat(manual).contains("| `" + solver.name() + "` |");
      solver.parameters().forEach((name, value) -> assertThat(manual).contains(name + "=" + value));
    }
  }

  @Test
  void aPlugInJoinsAfterTheBuiltInSolvers(@TempDir Path folder) throws IOException {
    withPlugIn(
        folder,
        Idle.class,
        () -> {
          assertThat(Solvers.all()).last().isInstanceOf(Idle.class);
          assertThat(Solvers.named("idle")).isInstanceOf(Idle.class);
        });
  }

  @Test
  void aPlugInMayNotTakeABuiltInName(@TempDir Path folder) throws IOException {
    withPlugIn(
        folder,
        Impostor.class,
        () ->
            assertThatIllegalArgumentException()
                .isThrownBy(Solvers::all)
                .withMessageContaining("'greedy', which is taken"));
  }

  private static void withPlugIn(Path folder, Class<?> plugIn, Runnable check) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Solver.class.getName()), plugIn.getName());
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      check.run();
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  public static class Idle implements Solver {
    @Override
    public String name() {
      return "idle";
    }

    @Override
    public String guarantee() {
      return "none";
    }

    @Override
    public void solve(Instance instance, Search search) {}
  }

  public static final class Impostor extends Idle {
    @Override
    public String name() {
      return "greedy";
    }
  }
}
