"""Writes the workbooks of WorkbookTest with openpyxl, and has LibreOffice save two of them again.

Run it in this folder. openpyxl stores no results of formulas; LibreOffice calculates them.
"""
import datetime
import shutil
import subprocess
import tempfile

from openpyxl import Workbook
from openpyxl.utils.datetime import CALENDAR_MAC_1904


def sheet(book, name, rows):
    made = book.create_sheet(name)
    for row in rows:
        made.append(row)
    return made


def new_book():
    book = Workbook()
    book.remove(book.active)
    return book


def programme():
    book = new_book()
    sheet(book, "Cover", [["Capital programme"], ["Adopted", datetime.date(2026, 5, 4)]])
    projects = sheet(book, "Projects", [
        ["Capital programme, by cost and benefit"],
        [],
        ["Project", "Amounts", None, "Not before", "Needs", "Memo"],
        [None, "Cost", "Benefit"],
        ["Roads"],
        ["Main bridge", 1.234, "=0.1+0.2", datetime.date(2028, 1, 1)],
        ["North ramp", "=B6*2", 4, None, "Main bridge"],
        ["Roads in all", "=SUM(B6:B7)", "=SUM(C6:C7)"],
        [7, 5, -2, None, '=IF(1>2,"x","")'],
        ["Old depot", 3, 1],
        ["Total", "=B8+B9+B10", "=C8+C9+C10"],
    ])
    for cells in ("A1:F1", "A3:A4", "B3:C3", "D3:D4", "E3:E4", "F3:F4", "A5:F5", "D6:D7"):
        projects.merge_cells(cells)
    projects["A9"].number_format = "000"
    projects["B6"].number_format = '#,##0.00 "USD";[Red]-#,##0.00'
    projects.row_dimensions[10].hidden = True
    projects.column_dimensions["C"].hidden = True
    sheet(book, "Periods", [["Date", "Budget"], [datetime.date(2027, 1, 1), 4], [datetime.date(2028, 1, 1), 9.5]])
    sheet(book, "Draft", [["Project", "Cost", "Benefit"], ["Pier", 1, 1]]).sheet_state = "hidden"
    return book


def faults():
    book = new_book()
    rows = sheet(book, "Bids", [
        ["Name", "Cost", "Value"],
        ["Mill", 6, "=1/0"],
        ["Barn", "TBD", 2],
        ["Well", datetime.date(2027, 3, 1), "#N/A"],
        ["Dam", 4, 5],
        ["Weir", None, 6],
        ["Gate", "1 200,5", "=1/3"],
    ])
    rows.merge_cells("B5:B6")
    sheet(book, "Reserve", [["Name", "Cost", "Value"], ["Pond", 2, 3]])
    return book


def tables():
    book = new_book()
    book.epoch = CALENDAR_MAC_1904
    sheet(book, "items", [["id", "profit", "weight"], ["a", 5, 2], ["b", 4, 3], ["c", 1, 1]])
    months = [[datetime.date(2027, month, 1), 3 * month] for month in (1, 2)]
    periods = sheet(book, "periods", [["period", "capacity"]] + months)
    periods["A2"].number_format = periods["A3"].number_format = "mmm yyyy"
    sheet(book, "conditions", [["id", "required", "latest"], ["b", True, 1], ["c", False]])
    sheet(book, "prerequisites", [["id", "requires"], ["a", "c"]])
    sheet(book, "earnings", [["id", "period", "earning"], ["a", "2027-02", 7.5]])
    sheet(book, "plan", [["id", "period"], ["b", 1], ["a", "2027-02"], ["c"]])
    return book


tables().save("tables-openpyxl.xlsx")
with tempfile.TemporaryDirectory() as scratch:
    for make in (programme, faults):
        name = make.__name__
        make().save(f"{scratch}/{name}-libreoffice.xlsx")
        subprocess.run(["soffice", "--headless", "--convert-to", "xlsx:Calc MS Excel 2007 XML", "--outdir", ".",
                        f"{scratch}/{name}-libreoffice.xlsx"], check=True)
    shutil.copy(f"{scratch}/programme-libreoffice.xlsx", "programme-openpyxl.xlsx")
