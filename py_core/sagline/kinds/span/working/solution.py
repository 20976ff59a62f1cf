"""The whole working of one solution of a span."""

from sagline.document import Document
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.lettering import letters_of
from sagline.kinds.span.schema import WEATHER_KEYS
from sagline.kinds.span.working.balance import span_balance
from sagline.kinds.span.working.span import work_span
from sagline.report.working.worksheet import Json, Worksheet


def span_working(document: Document, shape: Equilibrium, solution: Json, digits: int) -> Worksheet:
    worksheet = Worksheet(document.units, digits, solution)
    worksheet.letters = letters_of(document.values)
    if WEATHER_KEYS.isdisjoint(document.values):
        span_balance(worksheet, work_span(worksheet, shape, solution["loads"]))
    else:
        from sagline.kinds.span.working.weather import work_weather

        work_weather(worksheet, document, shape)
    return worksheet
