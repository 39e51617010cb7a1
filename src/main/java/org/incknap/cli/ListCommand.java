package org.incknap.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.incknap.bench.suite.Suites;
import org.incknap.engine.anytime.MethodCatalogue;
import org.incknap.generate.Families;
import org.incknap.generate.Family;
import org.incknap.generate.Parameter;
import org.incknap.reduce.Reduction;
import org.incknap.solve.Solver;
import org.incknap.solve.Solvers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "list",
    description =
        "Shows the solvers with their guarantees, the methods, reductions, families and suites.")
final class ListCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "WHAT",
      description =
          "solvers, methods, reductions, families or suites; or a family, for its parameters.")
  private @Nullable String what;

  @Mixin private PluginOption plugins = new PluginOption();

  @Override
  public Integer call() throws Exception {
    return plugins.call(this::run);
  }

  private int run() {
    Map<String, Consumer<TextTable>> sections = new LinkedHashMap<>();
    sections.put("Solvers", ListCommand::solvers);
    sections.put(
        "Reductions",
        table -> List.of(Reduction.values()).forEach(r -> table.add(r.label(), r.description())));
    sections.put(
        "Families", table -> Families.all().forEach(f -> table.add(f.name(), f.description())));
    sections.put("Suites", table -> Suites.builtIn().forEach(table::add));
    String wanted = what;
    if (wanted != null) {
      if (wanted.equalsIgnoreCase("methods")) {
        methods();
        return 0;
      }
      sections.keySet().removeIf(title -> !title.equalsIgnoreCase(wanted));
      if (sections.isEmpty()) {
        Family family = family(wanted);
        sections.put(
            family.name() + ": " + family.description(), table -> parameters(family, table));
      }
    }
    String gap = "";
    for (Map.Entry<String, Consumer<TextTable>> section : sections.entrySet()) {
      TextTable table = new TextTable("  ");
      section.getValue().accept(table);
      out().println(gap + section.getKey());
      table.print(out());
      gap = System.lineSeparator();
    }
    return 0;
  }

  /** One line each, however long, so that a script can take the first words. */
  private void methods() {
    TextTable table = new TextTable("");
    for (MethodCatalogue.Description method : MethodCatalogue.all()) {
      table.add(List.of(method.name()), List.of("[" + method.where() + "] " + method.idea()));
    }
    table.print(out());
  }

  private static Family family(String name) {
    try {
      return Families.named(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "list takes solvers, methods, reductions, families, suites or a family: "
              + e.getMessage(),
          e);
    }
  }

  private static void solvers(TextTable table) {
    for (Solver solver : Solvers.all()) {
      table.add(solver.name(), solver.guarantee());
      new TreeMap<>(solver.parameters())
          .forEach((name, fallback) -> table.add("", "--param " + name + "=" + fallback));
    }
  }

  private static void parameters(Family family, TextTable table) {
    for (Parameter parameter : family.parameters()) {
      table.add(
          parameter.name() + "=" + parameter.defaultValue(),
          parameter.description() + " (" + parameter.accepted() + ")");
    }
  }
}
