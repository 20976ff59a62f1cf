"""The files that the page saves: a table as CSV, and the curve as DXF."""

from sagline.document import Values, read_units
from sagline.kinds import kind_of
from sagline.report.dxf import dxf_text
from sagline.report.spreadsheet import spreadsheet


def _csv(params: Values) -> Values:
    kind = kind_of(params["document"])
    table, spacing = kind.csv_table(params)
    document, solution = kind.chosen(params)
    comma = params.get("decimal_comma", False)
    text = spreadsheet([table], document.units, solution["verdict"], decimal_comma=comma)
    return {"text": text, "spacing": spacing, "rows": len(table.rows)}


def _dxf(params: Values) -> Values:
    layers = kind_of(params["document"]).dxf_layers(params)
    return {"text": dxf_text(layers, read_units(params["document"].get("units")).length)}


METHODS = {"csv": _csv, "dxf": _dxf}
