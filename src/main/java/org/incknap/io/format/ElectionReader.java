package org.incknap.io.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.UniqueNames;
import org.incknap.io.text.CsvRows;
import org.incknap.io.text.TextFile;
import org.incknap.util.Text;

/** A Pabulib election: the sections META, PROJECTS and VOTES, each a table with semicolons. */
final class ElectionReader {
  private final SourceLocation file;
  private final CsvRows rows;
  private final NumberColumn budget;
  private final NumberColumn costs;
  private final UniqueNames projects = new UniqueNames("project");
  private final Map<String, Integer> announced = new HashMap<>();
  private int lastLine;

  ElectionReader(TextFile text, CsvRows rows, ReadContext input) {
    file = text.place();
    this.rows = rows;
    budget = input.plainNumbers(text, "budget");
    costs = input.plainNumbers(text, "cost");
  }

  ItemData read(boolean voters) {
    readMeta();
    readProjects();
    CoverageBuilder ballots = readVotes();
    return new ItemData(
        projects.names.list(),
        costs,
        voters ? ballots.coverage() : ballots.counts(),
        new Precision(0, file),
        List.of(),
        budget.size() > 0 ? budget : null);
  }

  private void readMeta() {
    while (nextRowBefore("PROJECTS")) {
      String key = rows.cell(0);
      if (key.equalsIgnoreCase("budget")) {
        if (budget.size() > 0) {
          throw rows.place(0).error("a second budget", "keep one");
        }
        budget.add(rows.cell(1), rows.line(), 2);
      } else if (key.equalsIgnoreCase("num_projects")) {
        announced.put("projects", LineTokenizer.count(rows.cell(1), "projects", rows.place(1)));
      } else if (key.equalsIgnoreCase("num_votes")) {
        announced.put("ballots", LineTokenizer.count(rows.cell(1), "ballots", rows.place(1)));
      }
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
      projects.define(cell(id), rows.line(), () -> rows.place(id));
      costs.add(cell(cost), rows.line(), cost + 1);
    }
    checkCount(costs.size(), "projects", "num_projects");
  }

  private CoverageBuilder readVotes() {
    nextRow("the header of VOTES");
    int vote = column("vote");
    CoverageBuilder ballots = new CoverageBuilder(costs.size());
    while (rows.next()) {
      lastLine = rows.line();
      ballots.startElement();
      for (String named : cell(vote).split(",", -1)) {
        int project = projects.names.indexOf(named.strip());
        if (project >= 0) {
          ballots.add(project);
        } else if (!named.isBlank()) {
          throw rows.place(vote)
              .under("vote")
              .error("unknown project " + Text.quoted(named), "list it under PROJECTS");
        }
      }
    }
    checkCount(ballots.elements(), "ballots", "num_votes");
    return ballots;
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
