package org.incknap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocLinksTest {
  // A link with a colon leads out of the project.
  private static final Pattern LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]+))?\\)");
  private static final Pattern HEADING = Pattern.compile("^#+ (.+)$", Pattern.MULTILINE);

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    List<String> dead = new ArrayList<>();
    for (String folder : List.of(".", "docs", "notebooks", "bench-results", "src/it/plugin")) {
      for (Path page : pagesIn(folder)) {
        deadLinks(page).forEach(link -> dead.add(page + ": " + link));
      }
    }
    assertThat(dead).isEmpty();
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    String readme = Files.readString(Path.of("README.md"));
    assertThat(pagesIn("docs")).allMatch(page -> readme.contains("(docs/" + page.getFileName()));
  }

  @Test
  void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("a.md");
    Files.writeString(page, "# 1. Is `it` so?\n[a](a.md#1-is-it-so) [b](b.md) [c](#no) [d](x:y)");
    assertThat(deadLinks(page)).containsExactly("](b.md)", "](#no)");
  }

  private static List<Path> pagesIn(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      return files.filter(file -> file.toString().matches(".*\\.(md|ipynb)")).toList();
    }
  }

  private static List<String> deadLinks(Path page) throws IOException {
    List<String> dead = new ArrayList<>();
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      String anchor = link.group(2);
      if (!Files.exists(target) || (anchor != null && !anchors(target).contains(anchor))) {
        dead.add(link.group());
      }
    }
    return dead;
  }

  /** As GitHub makes them from the headings. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(Files.readString(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-'))
        .toList();
  }
}
