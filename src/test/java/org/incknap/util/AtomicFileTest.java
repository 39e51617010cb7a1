package org.incknap.util;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The moves here fail as they do on Windows while another program has the target open. */
class AtomicFileTest {
  private static final Path TARGET = Path.of("plan.xlsx");

  private final AtomicInteger tries = new AtomicInteger();

  private void moveAfter(int failures, IOException failure) throws IOException {
    AtomicFile.retry(
        TARGET,
        () -> {
          if (tries.incrementAndGet() <= failures) {
            throw failure;
          }
        });
  }

  @Test
  void aPassingLockIsWaitedOut() throws IOException {
    moveAfter(2, new AccessDeniedException("draft"));
    assertThat(tries).hasValue(3);
  }

  @Test
  void aLastingLockIsNamed() {
    assertThatThrownBy(
            () ->
                moveAfter(
                    99, new FileSystemException("draft", "plan.xlsx", "used by another process")))
        .hasMessageContainingAll(
            "plan.xlsx: it cannot be replaced (used by another process)", "open in Excel");
  }

  @Test
  void otherFailuresAreNotTriedAgain() {
    assertThatThrownBy(() -> moveAfter(1, new NoSuchFileException("draft")))
        .isInstanceOf(NoSuchFileException.class);
  }
}
