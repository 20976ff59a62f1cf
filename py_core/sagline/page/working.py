"""The page's methods for the working and the calculation sheet."""

from sagline.kinds import kind_of
from sagline.report.working.worksheet import Json
from sagline.workings import digits_for


def steps(params: Json) -> Json:
    _, worksheet = kind_of(params["document"]).working(params, digits_for(params.get("digits")))
    return {"parts": worksheet.parts()}


def sheet(params: Json) -> Json:
    from sagline.report.sheet.inputs import inputs

    data = params["document"]
    kind = kind_of(data)
    document, worksheet = kind.working(params, digits_for(params.get("digits")))
    settings, letters = kind.settings(document), kind.letters(data)
    return {
        "inputs": inputs(data, document, kind.schema(), kind.outline(), settings, letters),
        "assumptions": list(kind.assumptions(document)),
        "parts": worksheet.parts(),
    }


METHODS = {"steps": steps, "sheet": sheet}
