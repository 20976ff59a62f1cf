"""The page's methods for the working and the calculation sheet."""

from sagline.page import span
from sagline.reading import Document
from sagline.working import DIGITS, skyline_working, span_working
from sagline.working.pad import Json, Pad


def _worked(params: Json) -> tuple[Document, Pad]:
    data, digits = params["document"], int(params.get("digits", DIGITS))
    if isinstance(data, dict) and data.get("kind") == "skyline":
        from sagline.page import skyline

        plan, rope = skyline.chosen(params)
        return plan.document, skyline_working(plan.document, rope, digits)
    document, shapes, result = span.solved(data)
    number = min(params.get("solution", 0), len(shapes) - 1)
    return document, span_working(document, shapes[number], result["solutions"][number], digits)


def steps(params: Json) -> Json:
    return {"parts": _worked(params)[1].parts()}


def sheet(params: Json) -> Json:
    from sagline.working.sheet.assumptions import assumptions
    from sagline.working.sheet.checks import checks
    from sagline.working.sheet.inputs import inputs

    document, pad = _worked(params)
    return {
        "inputs": inputs(params["document"], document),
        "assumptions": assumptions(document),
        "checks": checks(document, pad),
        "parts": pad.parts(),
    }


METHODS = {"steps": steps, "sheet": sheet}
