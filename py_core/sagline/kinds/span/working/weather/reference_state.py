"""What follows from the cable as strung: its design, a guy's length, a stringing table."""

from sagline.document import Document, Values
from sagline.document.cable import cable_of
from sagline.document.units import FORCE, LENGTH, NUMBER, TIME, Dimension
from sagline.engine.blocks import plumbed
from sagline.kinds.span.weather.stringing import stringing_of
from sagline.kinds.span.working import sketches
from sagline.kinds.span.working.givens import Givens, solved
from sagline.report.working.arcs import Rope
from sagline.report.working.bodies import check_arc, parabola
from sagline.report.working.diagram import Diagram
from sagline.report.working.terms import (
    ONE,
    ZERO,
    Known,
    hypot,
    silently,
    sqrt,
    total,
    unless_zero,
)
from sagline.report.working.worksheet import Worksheet
from sagline.weather.limits import limit_words
from sagline.weather.working import growth

_MOST_WRITTEN_SPANS = 8
_VOLUME = Dimension("volume", "a volume", "{length}³", (3, 0, 0, 0))


def design_step(worksheet: Worksheet, document: Document, givens: Givens) -> None:
    design = worksheet.solution["design"]
    number = design["state"]
    allowed = document.values["states"][number]["limits"][design["limit"]]
    limit = limit_words(design["limit"], allowed, worksheet.units)
    worksheet.step(
        "Why this tension",
        "The solver varied the stringing tension, and followed the cable into every state. With "
        f"this one all limits are kept, and the {limit} in state {number + 1} is just reached.",
    )


def guy_step(worksheet: Worksheet, document: Document, givens: Givens) -> None:
    worksheet.step(
        "The guy", "It is cut to its unstretched length, plus any allowance for its ends."
    )
    worksheet.draw(sketches.sag(givens, "l"))
    worksheet.let("l", hypot(givens.span, givens.rise), LENGTH, "guy.chord")
    allowance = unless_zero(Known("S_add", document.values["guy"].get("allowance", 0.0), LENGTH))
    worksheet.values([("allowance", allowance)] if isinstance(allowance, Known) else [], typed=True)
    worksheet.let(
        "S_cut", solved(worksheet, "unstretched_length") + allowance, LENGTH, "guy.cut_length"
    )


def stringing_step(worksheet: Worksheet, document: Document, givens: Givens) -> None:
    section, table = stringing_of(document, givens.shape), worksheet.solution["stringing"]
    if len(section.spans) > 1:
        _ruling_span(worksheet, table["spans"])
    row, ruling = table["rows"][-1], section.ruling[1]
    if section.conditions.conductor:
        return  # its strain is worked in each state
    kept = (
        "The cable of the ruling span keeps its unstretched length $s_r$ at every temperature."
        if len(section.spans) > 1
        else "The cable of the span keeps its unstretched length $s_r$ at every temperature."
    )
    worksheet.step(
        "The last row of the stringing table",
        f"{kept} Its tension is the one with which it still reaches "
        f"{worksheet.show(ruling.x, LENGTH)} and rises {worksheet.show(ruling.y, LENGTH)}.",
    )
    cable, strung_at = cable_of(document.values["cable"]), document.values.get("temperature")
    grown = growth(worksheet, cable, strung_at, row["temperature"], table["permanent_stretch"])
    wire = section.day(row["temperature"], "stringing.to").wire
    (hung,) = plumbed(section.ruling, wire, section.ruling_length, row["horizontal_tension"])
    h, v = Known("H_r", hung.pull[0], FORCE), Known("V_ra", hung.pull[1], FORCE)
    s = Known("s_r", section.ruling_length, LENGTH)
    worksheet.values([("unstretched length", s), ("found by the solver", h), ("", v)])
    rope = Rope(givens.weight, givens.ea, grown or ONE)
    check_arc(worksheet, "The span", "r", rope, (h, v, s), (ruling.x, ruling.y))

    if len(section.spans) > 1:
        worksheet.say("The table itself keeps the whole length of all the real spans instead.")
        h = Known("H_table", row["horizontal_tension"], FORCE)
        worksheet.quote("exact", h)
    worksheet.say(
        "The table's sags and wave times are exact. For the first span, the crews' rules "
        "give these, from its run $L_1$ and rise $h_1$, with $n_r$ returns "
        "of the wave and gravity $g_n$."
    )
    first = table["spans"][0]
    run = Known("L_1", first["span"], LENGTH)
    rise = unless_zero(Known("h_1", first["rise"], LENGTH))
    chord = run if rise is ZERO else hypot(run, rise)
    sag = worksheet.let("d_rule", givens.weight * run * chord / (8 * h), LENGTH)
    returns = Known("n_r", table["wave_returns"], NUMBER)
    worksheet.let("τ_rule", returns * sqrt(32 * sag / Known("g_n", section.gravity)), TIME)
    exact = row["spans"][0]
    worksheet.quote("sag in the table", Known("d_table", exact["sag"], LENGTH))
    worksheet.quote("wave time in the table", Known("τ", exact["wave_time"], TIME))


def _ruling_span(worksheet: Worksheet, spans: list[Values]) -> None:
    worksheet.step(
        "The ruling span",
        "The tension of a section changes nearly as that of one level span. This is an "
        "approximation. Each span has the run $L$ and the chord $l$.",
    )
    runs = [Known(f"L_{n}", span["span"], LENGTH) for n, span in enumerate(spans, 1)]
    rises = [Known(f"h_{n}", span["rise"], LENGTH) for n, span in enumerate(spans, 1)]
    diagram, a = Diagram("The spans of the section", sketch=True), (0.0, 0.0)
    diagram.point("", a)
    for run, rise in zip(runs[:_MOST_WRITTEN_SPANS], rises, strict=False):
        b = a[0] + run.amount, a[1] + rise.amount
        diagram.polyline(parabola(a, b, run.amount / 20))
        diagram.point("", b)
        diagram.length(run.symbol, "x", a, b)
        a = b
    worksheet.draw(diagram)
    is_written = len(runs) <= _MOST_WRITTEN_SPANS
    let = worksheet.let if is_written else silently
    chords = [
        let(f"l_{n}", hypot(run, rise), LENGTH) if rise.amount else run
        for n, (run, rise) in enumerate(zip(runs, rises, strict=True), 1)
    ]
    bows = total(
        a**3 if a is chord else a**4 / chord for a, chord in zip(runs, chords, strict=True)
    )
    length = total(chords)
    if is_written:
        bows, length = worksheet.let("J", bows, _VOLUME), worksheet.let("Σl", length, LENGTH)
    else:
        worksheet.state("J", Known("Σ") * (Known("L") ** 4 / Known("l")))
        bows, length = Known("J", bows.value), Known("Σl", length.value)
    worksheet.let("L_R", sqrt(bows / length), LENGTH, "stringing.ruling_span")
