package org.incknap.engine.mip.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.protobuf.Message;
import com.sun.jna.Native;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.incknap.engine.Algorithms;
import org.incknap.engine.run.Algorithm;
import org.incknap.model.Instance;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.solve.Solver;
import org.incknap.solve.Solvers;
import org.junit.jupiter.api.Test;

/** Runs the library in a class loader that lacks OR-Tools, or has it without its natives. */
class WithoutOrToolsTest {
  @Test
  void withoutItsClasses() throws Exception {
    checkOnlyMipSolversRefuse();
  }

  @Test
  void withoutItsNativeLibraries() throws Exception {
    checkOnlyMipSolversRefuse(Loader.class, Message.class, Native.class);
  }

  private static void checkOnlyMipSolversRefuse(Class<?>... extra)
      throws IOException, ReflectiveOperationException {
    URL[] path =
        Stream.concat(Stream.of(IncKnap.class, Probe.class, HashCommon.class), Stream.of(extra))
            .map(member -> member.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    String report;
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Thread.currentThread().setContextClassLoader(loader);
      Object probe = loader.loadClass(Probe.class.getName()).getConstructor().newInstance();
      report = String.valueOf(((Supplier<?>) probe).get());
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
    for (Solver solver : Solvers.all()) {
      assertThat(report)
          .contains(
              Algorithms.named(solver.name()).filter(Algorithm::isPeer).isPresent()
                  ? "the solver " + solver.name() + " needs OR-Tools"
                  : solver.name() + " found 7");
    }
  }

  /** Lists and runs every solver. */
  public static final class Probe implements Supplier<String> {
    @Override
    public String get() {
      Instance instance = Instance.builder().profits(3, 4).weights(1, 1).capacities(2).build();
      List<String> lines = new ArrayList<>();
      for (Solver solver : Solvers.all()) {
        Options options = Options.DEFAULT.withSolver(solver);
        lines.add(solver.guarantee() + solver.parameters() + solver.ratio(instance, options));
        try {
          lines.add(solver.name() + " found " + IncKnap.solve(instance, options).value());
        } catch (IllegalArgumentException e) {
          lines.add(e.toString());
        }
      }
      return String.join("\n", lines);
    }
  }
}
