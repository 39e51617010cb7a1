package org.incknap.io.format;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.names.NameLists;
import org.incknap.io.table.names.UniqueNames;
import org.incknap.io.text.CsvRows;
import org.incknap.io.text.TextFile;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.ModularFunction;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** A Pabulib election: the sections META, PROJECTS and VOTES, each a table with semicolons. */
final class ElectionReader {
  private final SourceLocation file;
  private final CsvRows rows;
  private final NumberColumn budget;
  private final NumberColumn costs;
  private final UniqueNames projects = new UniqueNames("project");
  private final Map<String, Integer> announced = new HashMap<>();
  private final TextFile text;
  private final ReadContext input;
  private final boolean byPoints;

  /** The values under META, by their keys in lower case. */
  private final Map<String, String> meta = new HashMap<>();

  private @Nullable BallotScores scores;
  private int lastLine;

  ElectionReader(TextFile text, CsvRows rows, ReadContext input) {
    this.text = text;
    this.rows = rows;
    this.input = input;
    file = text.place();
    budget = input.plainNumbers(text, "budget");
    costs = input.plainNumbers(text, "cost");
    byPoints = "points".equals(input.settings.text(ReadOption.OBJECTIVE));
  }

  ItemData read() {
    readMeta();
    readProjects();
    CoverageBuilder ballots = readVotes();
    Precision precision = new Precision(0, file);
    BuiltInFunction function;
    if (scores != null) {
      NumberColumn points = scores.totals(input.plainNumbers(text, "points"), ballots.elements());
      precision = points.precision();
      function = new ModularFunction(points.scaled(precision));
    } else {
      function =
          "voters".equals(input.settings.text(ReadOption.OBJECTIVE))
              ? ballots.coverage()
              : ballots.counts();
    }
    return new ItemData(
        projects.names.list(),
        costs,
        function,
        precision,
        List.of(),
        budget.size() > 0 ? budget : null);
  }

  private void readMeta() {
    while (nextRowBefore("PROJECTS")) {
      String key = rows.cell(0).toLowerCase(Locale.ROOT);
      meta.put(key, rows.cell(1));
      noteIfUnenforced(key);
      if (key.equals("budget")) {
        if (budget.size() > 0) {
          throw rows.place(0).error("a second budget", "keep one");
        }
        budget.add(rows.cell(1), rows.line(), 2);
      } else if (key.equals("num_projects")) {
        announced.put("projects", LineTokenizer.count(rows.cell(1), "projects", rows.place(1)));
      } else if (key.equals("num_votes")) {
        announced.put("ballots", LineTokenizer.count(rows.cell(1), "ballots", rows.place(1)));
      }
    }
  }

  private void noteIfUnenforced(String key) {
    if (key.startsWith("budget_per_")) {
      input.note(
          rows.place(-1),
          "the budgets in "
              + Text.quoted(key)
              + " are not enforced, only the total is; --exclude ID keeps a project out");
    } else if (key.equals("min_project_score_threshold")) {
      input.note(
          rows.place(-1), Text.quoted(key) + " is not enforced; --exclude ID keeps a project out");
    }
  }

  private void readProjects() {
    nextRow("the header of PROJECTS");
    int id = column("project_id");
    int cost = column("cost");
    while (nextRowBefore("VOTES")) {
      if (cell(id).isEmpty()) {
        throw rows.place(id).error("the project has no id", "fill it in");
      }
      projects.define(cell(id), rows.place(id));
      costs.add(cell(cost), rows.line(), cost + 1);
    }
    checkCount(costs.size(), "projects", "num_projects");
  }

  private CoverageBuilder readVotes() {
    nextRow("the header of VOTES");
    int vote = column("vote");
    int points = has("points") ? column("points") : -1;
    boolean ranked = meta.getOrDefault("vote_type", "").equalsIgnoreCase("ordinal");
    noteUnused(points >= 0, ranked);
    if (byPoints && (points >= 0 || ranked)) {
      scores = new BallotScores(costs.size(), meta, points < 0, file);
    }
    CoverageBuilder ballots = new CoverageBuilder(costs.size());
    while (rows.next()) {
      lastLine = rows.line();
      ballots.startElement();
      int[] named = projectsIn(vote);
      for (int project : named) {
        ballots.add(project);
      }
      if (scores != null && points >= 0) {
        scores.addPoints(
            named, NameLists.split(cell(points), ','), rows.place(points).under("points"));
      } else if (scores != null) {
        scores.addRanking(named);
      }
    }
    checkCount(ballots.elements(), "ballots", "num_votes");
    return ballots;
  }

  private void noteUnused(boolean points, boolean ranked) {
    SourceLocation header = rows.place(-1);
    if (!input.settings.has(ReadOption.OBJECTIVE) && (points || ranked)) {
      input.note(
          header,
          "the ballots' "
              + (points ? "points" : "ranks")
              + " are not used, and each project named counts 1; --objective points adds up "
              + (points ? "the points" : "Borda scores"));
    } else if (byPoints && !points && !ranked) {
      input.note(header, "the ballots have no points or ranks, so each project named gets 1 point");
    }
    if (has("weight")) {
      input.note(header, "the voters' weights are not used: every ballot counts the same");
    }
  }

  private int[] projectsIn(int vote) {
    List<String> named = NameLists.split(cell(vote), ',');
    int[] indices = new int[named.size()];
    for (int k = 0; k < indices.length; k++) {
      indices[k] = projects.names.indexOf(named.get(k));
      if (indices[k] < 0) {
        throw rows.place(vote)
            .under("vote")
            .error("unknown project " + Text.quoted(named.get(k)), "list it under PROJECTS");
      }
    }
    return indices;
  }

  private boolean has(String heading) {
    return IntStream.range(0, rows.size()).anyMatch(k -> rows.cell(k).equalsIgnoreCase(heading));
  }

  private void checkCount(int found, String things, String key) {
    int expected = announced.getOrDefault(things, found);
    String clash = "it has " + found + " " + things + " but " + key + " is " + expected;
    if (found < expected) {
      throw file.at(lastLine, 0).truncated(clash);
    } else if (found > expected) {
      throw file.at(lastLine, 0).error(clash, "correct " + key + " under META");
    }
  }

  private void nextRow(String awaited) {
    if (!rows.next()) {
      throw file.at(lastLine, 0).truncated("it ends before " + awaited);
    }
    lastLine = rows.line();
  }

  private boolean nextRowBefore(String section) {
    nextRow("the section " + section);
    return !(rows.cell(0).equalsIgnoreCase(section) && rows.cell(1).isEmpty());
  }

  private int column(String heading) {
    int[] found =
        IntStream.range(0, rows.size())
            .filter(k -> rows.cell(k).equalsIgnoreCase(heading))
            .toArray();
    if (found.length == 0) {
      throw rows.place(-1).error("there is no column '" + heading + "'", "add it to this header");
    } else if (found.length > 1) {
      throw rows.place(found[1]).error("duplicate column '" + heading + "'", "remove one");
    }
    return found[0];
  }

  private String cell(int index) {
    if (index >= rows.size()) {
      throw rows.place(rows.size())
          .error("the row is short", "complete it; if it is the last, the file is truncated");
    }
    return rows.cell(index);
  }
}
