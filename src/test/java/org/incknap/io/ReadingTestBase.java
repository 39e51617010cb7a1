package org.incknap.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.incknap.model.Instance;
import org.junit.jupiter.api.io.TempDir;

/** Writes inputs in which a slash stands for a line end, and keeps the notes on reading them. */
abstract class ReadingTestBase {
  @TempDir Path folder;
  final List<String> notes = new ArrayList<>();

  Path file(String name, String text) throws IOException {
    return Fixtures.file(folder, name, text.replace('/', '\n'));
  }

  Instance read(Path path, ReadOptions options) {
    return InstanceFiles.read(path, options.withListener(notes::add));
  }

  Instance read(String text, ReadOptions options) throws IOException {
    return read(file("data", text), options);
  }

  void assertNoted(String... parts) {
    assertThat(notes).anySatisfy(note -> assertThat(note).contains(parts));
  }
}
