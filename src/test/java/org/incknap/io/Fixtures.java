package org.incknap.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;

/** A small file of each format, and ways to write and describe inputs. */
final class Fixtures {
  static final ReadOptions ONE_PERIOD = ReadOptions.DEFAULT.withCapacities(numbers("100"));

  private Fixtures() {}

  static String sample(Format format) {
    return switch (format) {
      case CSV -> "id,profit,weight\na,5,4\n\"b, c\",6.5,5\nd,3,2\n";
      case PISINGER -> "3 10\r\n5 4\r\n6.5 5\r\n3 2\r\n1 1 0\r\n";
      case PISINGER_MULTI ->
          """
            k_1
            n 2
            c 10
            z 11
            time 0.00
            1,5,4,1
            2,6,5,1
            -----

            k_2
            n 1
            c 7
            z 9
            time 0.01
            1,9,3,1
            -----\
            """;
      case JOOKEN -> "3\n0 5 4\n1 6000000300 5\n2 3 2\n10\n";
      case DIMACS -> "c a town\np sp 4 5\na 1 2 7\nc aside\na 2 1 5\na 2 3 4\na 3 3 1\na 3 1 9\n";
      case TNTP ->
          """
            <NUMBER OF NODES> 3\t
            <NUMBER OF LINKS> 3
            <ORIGINAL HEADER>~ tail head
            <END OF METADATA>

            ~\tfrom\tto\t;
            \t1\t2\t900\t1.75\t1\t5.05E-05\t;
            \t2\t1\t900\t1.5\t1\t0\t;
            \t2\t3\t900\t2\t1\t0\t;
            """;
      case EDGE_LIST -> "# Nodes: 3 Edges: 3\r\n0\t1\r\n1\t1\r\n1\t2\r\n2\t0\r\n1\t0\r\n";
      case SET_COVER -> " 3 4 \n 1 2 3 4 \n 2 \n 2 1 \n 1 \n 3 \n 3 \n 1 3 4 \n";
      case KPLIB -> "\n3\n10\n\n5 4\n6 5\n3 2\n";
      case CAPACITY_FIRST -> "10 3\n50 4\n65 5\n30 2\n";
      case COUNTED_EDGES -> "4 4\n1 2 7\n2 3 4\n3 1 9\n3 4 1\n";
      case MATRIX_MARKET ->
          "%%MatrixMarket matrix coordinate real general\n% a mesh\n3 3 4\n1 1 -4\n1 2 2.5\n2 1 1.5\n3 2 1e1\n";
      case RAIL -> " 5 3\n 4 2 1 5\n 1 3 2 3 4\n 2 1 5\n";
      case BMCP ->
          "\r\nm=2  n=3  knapsack size=9\r\n\r\nThe weight of 2 items\r\n4 7\n\r\nThe profit of 3 elements\r\n10 20 40\n\r\nRelation matix\r\n1 1 0\n0 1 1\n";
      case SET_UNION ->
          "m=2 n=3 knapsack size=9\nThe profit of 2 items:\n10 20\nThe weight of 3 elements:\n4 2 7\nRelation matrix\n1 1 0\n0 1 1\n";
      case NEXT_RELEASE ->
          "2\r\n1\r\n4 \r\n2\r\n2 7 \r\n2\r\n1 3\r\n1 3\r\n2\r\n10 1 3 \r\n20 2 2 1\r\n";
      case MINELIB ->
          """
          NAME: two_levels
          TYPE: CPIT
          NBLOCKS: 3
          NPERIODS: 2
          NRESOURCE SIDE CONSTRAINTS: 2
          DISCOUNT_RATE: 0.25
          RESOURCE_CONSTRAINT_LIMITS:
          0 0 L 10.5
          0 1 I 0 20
          1 0 G -infinity
          1 1 L 7
          % The ore lies below.
          OBJECTIVE_FUNCTION:
          0 -2
          2 30.5
          1 -1e1
          RESOURCE_CONSTRAINT_COEFFICIENTS:
          0 0 10
          1 0 10
          2 0 10
          2 1 7
          EOF
          """;
      case PABULIB ->
          """
          META\r
          key;value\r
          num_projects;3
          num_votes;3\r
          budget;100\r
          PROJECTS\r
          name;project_id;cost\r
          "A; ""big"" one";7;60.0\r
          ;2;50\r
          C;9;5\r
          VOTES\r
          voter_id;age;vote\r
          1;;7,2\r
          2;30;2,2,2\r
          3;41;2\
          """;
    };
  }

  static List<BigDecimal> numbers(String list) {
    return Stream.of(list.split(",", -1)).map(BigDecimal::new).toList();
  }

  static Path file(Path folder, String name, String text) throws IOException {
    return Files.write(folder.resolve(name), text.getBytes(UTF_8));
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** Each item as id:profit/weight, in the user's units. */
  static String items(Instance instance) {
    return IntStream.range(0, instance.size())
        .mapToObj(
            i ->
                instance.id(i)
                    + ":"
                    + instance.units().profit(instance.profit(i)).toPlainString()
                    + "/"
                    + instance.units().weight(instance.weight(i)).toPlainString())
        .collect(Collectors.joining(" "));
  }

  /** Each period as label:capacity*delta, in the user's units. */
  static String periods(Instance instance) {
    return IntStream.range(0, instance.periods())
        .mapToObj(
            t ->
                instance.label(t)
                    + ":"
                    + instance.units().weight(instance.capacity(t)).toPlainString()
                    + "*"
                    + instance.units().delta(instance.delta(t)).toPlainString())
        .collect(Collectors.joining(" "));
  }

  static long value(Instance instance, int... items) {
    return instance.function().value(items);
  }

  /** Each item's conditions, as in a[required from 2 to 3 in c needs b earns 2:7.5]. */
  static String conditions(Instance instance) {
    Conditions stated = instance.conditions();
    StringJoiner all = new StringJoiner(" ");
    for (int i = 0; i < instance.size(); i++) {
      List<String> parts = new ArrayList<>();
      parts.add(stated.isRequired(i) ? "required" : stated.isExcluded(i) ? "excluded" : "");
      parts.add(stated.earliest(i) > 0 ? "from " + (stated.earliest(i) + 1) : "");
      parts.add(stated.latest(i) != Conditions.NO_LATEST ? "to " + (stated.latest(i) + 1) : "");
      parts.add(
          stated.choice(i) != Conditions.NO_CHOICE
              ? "in " + stated.choices().get(stated.choice(i))
              : "");
      for (int needed : stated.prerequisites(i)) {
        parts.add("needs " + instance.id(needed));
      }
      for (int t : stated.earningPeriods(i)) {
        parts.add(
            "earns "
                + (t + 1)
                + ":"
                + instance.units().value(instance.earning(i, t)).toPlainString());
      }
      parts.removeIf(String::isEmpty);
      if (!parts.isEmpty()) {
        all.add(instance.id(i) + "[" + String.join(" ", parts) + "]");
      }
    }
    return all.toString();
  }
}
