package org.incknap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardStreamsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      textBlock =
          """
          Java 17 at a console,     Windows 11, sun.stdout.encoding=cp437,  true,  IBM437
          Java 17 into a file,      Windows 11, sun.stderr.encoding=cp437,  false, UTF-8
          Java 25 at a console,     Windows 11, stdout.encoding=cp850,      true,  IBM850
          Java 25 with piped input, Windows 11, stdout.encoding=cp850,      false, IBM850
          Java 25 after chcp 1252,  Windows 11, stdout.encoding=cp1252,     true,  windows-1252
          Java 25 into a file,      Windows 11, stdout.encoding=Cp1252,     false, UTF-8
          an unknown code page,     Windows 11, stdout.encoding=cp 0,       true,  UTF-8
          Java 17 on Unix,          Linux,      sun.stdout.encoding=ASCII,  false, UTF-8
          the user's own choice,    Linux,      stdout.encoding=ISO-8859-2, false, ISO-8859-2
          """)
  void outputIsInUtf8UnlessAConsoleOrTheUserWantsOtherwise(
      String situation, String system, String property, boolean console, Charset expected) {
    Properties properties = new Properties();
    properties.setProperty("os.name", system);
    properties.setProperty("native.encoding", "windows-1252");
    properties.setProperty(property.replaceAll("=.*", ""), property.replaceAll(".*=", ""));
    assertThat(StandardStreams.charset("stdout", properties, console)).isEqualTo(expected);
  }
}
