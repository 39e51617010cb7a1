package org.incknap.io.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.table.header.Header;
import org.incknap.io.table.header.TableSchema;
import org.incknap.io.table.source.TableSet;
import org.incknap.io.text.Blanks;
import org.incknap.io.text.CellRows;
import org.incknap.io.text.TableSource;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** An open workbook. Sheets that are named as the tables of a folder are those tables. */
public final class WorkbookFile implements TableSet, AutoCloseable {
  private final SourceLocation file;
  private final ReadSettings settings;
  private final WorkbookArchive archive;
  private final WorkbookIndex book;
  private final CellValues values;
  private final List<SheetSource> sheets = new ArrayList<>();

  /** One sheet. Its layout is found when it is first needed. */
  private final class SheetSource implements TableSource {
    final WorkbookIndex.Sheet sheet;
    private @Nullable SheetLayout layout;

    SheetSource(WorkbookIndex.Sheet sheet) {
      this.sheet = sheet;
    }

    private SheetLayout layout() {
      if (layout == null) {
        layout = new SheetLayout(archive, sheet.part(), place(), book.awaitsCalculation);
      }
      return layout;
    }

    boolean isNamed(String name) {
      return Blanks.asTyped(sheet.name()).equals(Blanks.asTyped(name));
    }

    @Override
    public SourceLocation place() {
      return file.inSheet(sheet.name());
    }

    /** Not a comma, since a point in a cell of text says no more than in any other locale. */
    @Override
    public String separators() {
      return "\t";
    }

    @Override
    public CellRows sample(char separator) {
      return rows(separator);
    }

    @Override
    public CellRows rows(char separator) {
      return new SheetRows(archive.open(sheet.part(), place()), layout(), place(), values);
    }

    @Override
    public boolean isSheet() {
      return true;
    }

    @Override
    public boolean isHiddenColumn(int index) {
      return layout().hiddenColumns.get(index);
    }
  }

  WorkbookFile(Path path, ReadSettings settings) {
    this.settings = settings;
    file = SourceLocation.of(path);
    archive = new WorkbookArchive(path);
    try {
      book = new WorkbookIndex(archive);
    } catch (BadInput e) {
      archive.close();
      throw e;
    }
    values = new CellValues(book);
    book.sheets.forEach(sheet -> sheets.add(new SheetSource(sheet)));
  }

  /** The sheet that --sheet names, or as {@link #sheetOf}. */
  public TableSource items() {
    String wanted = settings.text(ReadOption.SHEET);
    if (wanted == null) {
      return sheetOf(ITEMS, TableSchema.ITEMS, "choose one with --sheet NAME");
    }
    return sheets.stream()
        .filter(source -> source.sheet.name().equals(wanted))
        .findFirst()
        .or(() -> named(wanted))
        .orElseThrow(
            () ->
                file.error(
                    "there is no sheet " + Text.quoted(wanted), "choose from " + names(sheets)));
  }

  /** The sheet with the table's name, or else the only visible one with its columns. */
  public TableSource sheetOf(String table, TableSchema schema, String remedy) {
    if (has(table)) {
      return open(table);
    }
    List<SheetSource> open =
        sheets.stream()
            .filter(source -> source.sheet.visible() && NAMES.stream().noneMatch(source::isNamed))
            .toList();
    if (open.size() == 1) {
      return open.get(0);
    }
    Map<SheetSource, Header> headers = new LinkedHashMap<>();
    open.forEach(source -> headers.put(source, Header.find(source, schema, settings)));
    List<SheetSource> fitting =
        open.stream()
            .filter(source -> Objects.requireNonNull(headers.get(source)).isComplete())
            .toList();
    if (fitting.size() == 1) {
      List<SheetSource> others = open.stream().filter(source -> !fitting.contains(source)).toList();
      settings.note(
          fitting.get(0).place(),
          "taken as the " + table + ", and not " + names(others) + "; otherwise " + remedy);
      return fitting.get(0);
    } else if (!fitting.isEmpty()) {
      throw file.error("each of the sheets " + names(fitting) + " may hold the " + table, remedy);
    }
    // The only table is worth its own error, which names the column that it lacks.
    List<SheetSource> tables =
        open.stream()
            .filter(source -> Objects.requireNonNull(headers.get(source)).headsTable(source))
            .toList();
    if (tables.size() == 1) {
      return tables.get(0);
    }
    throw file.error(
        "no visible sheet has the columns of the " + table + "; the sheets are " + names(sheets),
        remedy);
  }

  private static String names(List<SheetSource> sources) {
    return sources.stream()
        .map(source -> Text.quoted(source.sheet.name()))
        .collect(Collectors.joining(", "));
  }

  private Optional<SheetSource> named(String name) {
    return sheets.stream().filter(source -> source.isNamed(name)).findFirst();
  }

  @Override
  public boolean has(String table) {
    return named(table).isPresent();
  }

  @Override
  public SourceLocation place(String table) {
    return open(table).place();
  }

  @Override
  public TableSource open(String table) {
    return named(table).orElseThrow();
  }

  @Override
  public void close() {
    archive.close();
  }
}
