"""Writes the workbooks that the Excel reader's tests read, each with an independent tool.

pip install openpyxl==3.1.5 xlsxwriter==3.3.6 xlwt==1.3.0 && python test/record/workbooks.py
"""

import datetime as dt
from pathlib import Path

import openpyxl
import xlsxwriter
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.utils.datetime import CALENDAR_MAC_1904

FIXTURES = Path(__file__).parents[2] / "packages/dataframe/src/io/excel/fixtures"

HEADER = ["id", "text", "price", "day", "at", "ok", "code"]
ROWS = [
    [1, 'a <b> & "c",\nd', 2.5, dt.date(2020, 2, 29), dt.datetime(2021, 3, 4, 5, 6, 7), True, "007"],
    [2, " 東京 😀 ", None, dt.date(1999, 12, 31), dt.datetime(2021, 3, 5), False, None],
    [3, "plain bold", 4, None, None, None, "12"],
]
DAY, MOMENT = "dd/mm/yyyy", "yyyy-mm-dd hh:mm:ss"


def cells():
    for row, values in enumerate([HEADER, *ROWS]):
        for column, value in enumerate(values):
            if value is not None:
                yield row, column, value, {dt.date: DAY, dt.datetime: MOMENT}.get(type(value))


def with_openpyxl(name, is_1904=False, iso_dates=False):
    book = openpyxl.Workbook(iso_dates=iso_dates)
    if is_1904:
        book.epoch = CALENDAR_MAC_1904
    for row, column, value, _ in cells():
        book.active.cell(row + 1, column + 1, value)
    book.active["B4"] = CellRichText("plain ", TextBlock(InlineFont(b=True), "bold"))
    book.save(FIXTURES / name)


def with_xlsxwriter(name, **options):
    with xlsxwriter.Workbook(FIXTURES / name, options) as book:
        sheet = book.add_worksheet()
        for row, column, value, code in cells():
            if value == "plain bold":
                sheet.write_rich_string(row, column, "plain ", book.add_format({"bold": True}), "bold")
            else:
                sheet.write(row, column, value, book.add_format({"num_format": code}) if code else None)


def with_xlwt(name):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Sheet1")
    for row, column, value, code in cells():
        sheet.write(row, column, value, xlwt.easyxf(num_format_str=code or "General"))
    book.save(FIXTURES / name)


def report():
    with xlsxwriter.Workbook(FIXTURES / "report.xlsx") as book:
        hidden = book.add_worksheet("Lists")
        hidden.write("A1", "unseen")
        sales = book.add_worksheet("Ann's sales")
        sales.activate()
        hidden.hide()
        sales.merge_range("B1:D1", "Sales in spring")
        sales.write_row("B2", ["Exported", "2020-06-01"])
        columns = [{"header": name} for name in ["region", "units", "double"]]
        sales.add_table("B4:D6", {"name": "Sales", "columns": columns, "data": [["North", 2], ["South", 5]]})
        sales.write_formula("D5", "=C5*2", None, 4)
        sales.write_formula("D6", "=C6/0", None, "#DIV/0!")
        sales.merge_range("B8:B9", "West")
        sales.write_column("C8", [7, 8])
        odd = book.add_worksheet("Odd")
        styled = [
            (0.75, "h:mm"),
            (1.5, "[h]:mm:ss"),
            (59, "d-mmm-yy"),
            (61, 14),
            (501, "00000"),
            (3, '0.0 "days"'),
            (0.1 + 0.2, "[Red]0%"),
            ("a\rb_x0041_", "@"),
        ]
        for column, (value, code) in enumerate(styled):
            odd.write(0, column, value, book.add_format({"num_format": code}))
        odd.write_formula(0, len(styled), '="a"&"b"', None, "ab")


def with_cover():
    book = openpyxl.Workbook()
    book.active["A1"] = "Exported for the spring meeting"
    data = book.create_sheet("Data")
    for row in [["id", "text"], [1, "one"], [2, "=A3+1"]]:
        data.append(row)
    book.save(FIXTURES / "cover.xlsx")


FIXTURES.mkdir(exist_ok=True)
with_openpyxl("openpyxl.xlsx")
with_openpyxl("openpyxl-1904.xlsx", is_1904=True)
with_openpyxl("openpyxl-iso.xlsx", iso_dates=True)
with_xlsxwriter("xlsxwriter.xlsx")
with_xlsxwriter("xlsxwriter-inline.xlsx", constant_memory=True, date_1904=True)
with_xlwt("xlwt.xls")
report()
with_cover()
