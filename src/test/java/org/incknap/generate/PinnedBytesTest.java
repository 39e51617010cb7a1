package org.incknap.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Stream;
import org.incknap.io.InstanceFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** People cite instances by seed. If a hash differs, restore the generator; never the hash. */
@Isolated
class PinnedBytesTest {
  private static final String PINS = "/org/incknap/generate/pinned.csv";

  @ParameterizedTest
  @CsvFileSource(resources = PINS)
  void aSeedKeepsItsBytesInAnyLocale(String words, String hash, @TempDir Path folder)
      throws Exception {
    Locale usual = Locale.getDefault();
    try {
      for (String tag : new String[] {"en-US", "tr-TR", "ar-EG"}) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        InstanceFiles.write(FamiliesTest.generate(words, 500, 12, 42), folder.resolve(tag));
        assertThat(hash(folder.resolve(tag))).as("PIN " + words).isEqualTo(hash);
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void everyFamilyIsPinned() throws IOException {
    try (var pins = getClass().getResourceAsStream(PINS)) {
      assertThat(new String(pins.readAllBytes(), UTF_8).lines().map(line -> line.split(",", -1)[0]))
          .containsAll(FamiliesTest.names().toList());
    }
  }

  private static String hash(Path folder) throws IOException, NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        digest.update(file.getFileName().toString().getBytes(UTF_8));
        digest.update(Files.readAllBytes(file));
      }
    }
    return HexFormat.of().formatHex(digest.digest(), 0, 12);
  }
}
