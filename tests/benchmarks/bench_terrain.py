"""The time to read a terrain file, which should grow in step with its points."""

import io
import math
import time

import openpyxl

from sagline.terrain import read_profile

COUNTS = (2_000, 20_000, 199_999)


def points(count):
    return [(index / 4, round(900 + 30 * math.sin(index / 500), 3)) for index in range(count)]


def plain_csv(count):
    return ("distance,elevation\n" + "".join(f"{x},{y}\n" for x, y in points(count))).encode()


def german_legs(count):
    rows = "".join(f"{n};12,5;{n % 60 - 30}\r\n" for n in range(count))
    return ("Nr.;Schrägdistanz [m];Neigung [%]\r\n" + rows).encode("cp1252")


def workbook(count):
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in [("distance", "elevation"), *points(count)]:
        sheet.append(row)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def main():
    print(f"{'microseconds a point':<22}" + "".join(f"{count:>10,}" for count in COUNTS))
    for write in (plain_csv, german_legs, workbook):
        read_profile(write(10))
        times = []
        for count in COUNTS:
            data = write(count)
            start = time.process_time()
            read_profile(data)
            times.append((time.process_time() - start) / count * 1e6)
        print(f"{write.__name__.replace('_', ' '):<22}" + "".join(f"{t:>10.1f}" for t in times))


if __name__ == "__main__":
    main()
