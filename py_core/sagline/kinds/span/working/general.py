"""For any span: the equations that were solved, and the check that the answer meets them."""

from sagline.document.units import FORCE, LENGTH
from sagline.kinds.span.working import sketches
from sagline.kinds.span.working.givens import MOST_NAMED_LOADS, Givens, result
from sagline.kinds.span.working.materials import write_net_weights
from sagline.kinds.span.working.walk import Walk
from sagline.report.working.arcs import ARC_WORDS, Rope, reach, tabulate_arcs
from sagline.report.working.bodies import draw_bar, state_arc
from sagline.report.working.terms import Known, arsinh, hypot, silently
from sagline.report.working.worksheet import Row, Worksheet

_KINDS = {
    "catenary": "an arc of a catenary",
    "straight": "straight",
    "platform": "a rigid platform",
    "parabola": "an arc of a parabola",
    "curve": "under a load that is spread along it",
    "ground": "on the ground",
    "tapered": "an arc of the catenary of equal strength",
}


def work(worksheet: Worksheet, givens: Givens, *, brief: bool = False) -> None:
    """A `brief` check leaves out the equations in words, which an earlier part has given."""
    walk = Walk(worksheet, givens)
    count = len(walk.segments)
    if not brief:
        _equations(worksheet, givens, walk)
    worksheet.step(
        "The numerical solution",
        f"These values make the cable end at {givens.b} and meet all that is known. The steps "
        "below check them.",
    )
    _quote_pull(worksheet, givens, walk.h, walk.v)
    if givens.finds_weight:
        write_net_weights(worksheet, givens.materials)
    if not walk.is_written:
        worksheet.step(
            f"From {givens.a} to {givens.b}",
            f"Each of the {count} segments starts where the last one ends.",
        )
        worksheet.draw(walk.sketch())
        rows: list[Row] = [[str(n + 1), *walk.follow(silently, n)] for n in range(count)]
        tabulate_arcs(worksheet, f"Segments, from {givens.a}", "No.", rows)
    else:
        for n, kind in enumerate(walk.kinds):
            worksheet.step(
                f"Segment {n + 1} is {_KINDS[kind]}"
                if count > 1
                else f"From {givens.a} to {givens.b}"
            )
            if number := walk.material(n).number:
                worksheet.say(f"It is in section {number}.")
            walk.follow(worksheet.let, n)
    walk.arrive()
    if walk.kinds == ["catenary"] and givens.span.amount and givens.weight.amount > 0:
        _sag(worksheet, givens, walk)
    check_facts(worksheet, givens)


def _quote_pull(worksheet: Worksheet, givens: Givens, h: Known, v: Known) -> None:
    """With the inputs that were found together with it."""
    worksheet.draw(sketches.pull_at_a(givens, h, v))
    worksheet.values(givens.found())
    worksheet.values([(f"horizontal pull at {givens.a}", h), (f"vertical pull at {givens.a}", v)])


def _equations(worksheet: Worksheet, givens: Givens, walk: Walk) -> None:
    kinds = set(walk.kinds)
    worksheet.step(
        "The equations", f"This problem has no closed form, and is solved numerically. {ARC_WORDS}"
    )
    if givens.stretches:
        worksheet.say("Each element also stretches, with a strain of its tension over $EA$.")
    if not walk.is_written and kinds & {"catenary", "straight"}:
        state_arc(worksheet, _any_rope(givens))
    else:
        worksheet.draw(walk.sketch())
    if givens.problem.sections:
        worksheet.say("The tension passes unchanged from one section to the next.")
    if "tapered" in kinds:
        worksheet.say(
            "A cable of uniform strength is as thick as its tension needs, so its weight per "
            "length is $T$ over $λ$. With $T$ the resultant of $H$ and $V$, that can be integrated "
            "in closed form."
        )
    if kinds & {"parabola", "curve"}:
        worksheet.say(
            "Under a distributed load, $V$ also grows by $q$ for each unit of run. The slope is "
            "still $V$ over $H$, and it is integrated along the segment."
        )
    if any(load.kind != "distributed" for load in givens.loads):
        worksheet.say("At a point load, $V$ grows by its part $P$ and $H$ falls by its part $F$.")
    if "platform" in kinds:
        worksheet.say(
            "A platform is a rigid straight link, and passes its loads on to its two ends."
        )
    if "ground" in kinds:
        worksheet.say(
            "On the bed the cable runs at the bed's slope. The part of its weight along the bed "
            "changes the tension, and so does friction where the cable lies up to a support."
            if givens.tilt
            else "On the ground $V$ is 0, and only friction changes the tension."
        )


def _any_rope(givens: Givens) -> Rope:
    """For the equations of all the sections at once."""
    if not givens.problem.sections:
        return givens.materials[0].rope
    return Rope(Known("w_net"), Known("EA") if givens.stretches else None)


def _sag(worksheet: Worksheet, givens: Givens, walk: Walk) -> None:
    (h, v), w, ea = walk.first, givens.weight, givens.ea
    with worksheet.attempt():
        worksheet.step("Sag", "It is greatest where the cable is parallel to the chord.")
        worksheet.draw(sketches.sag(givens))
        slope = givens.rise / walk.chord_run
        s = worksheet.let("s_d", (h * givens.rise / walk.chord_run - v) / w, LENGTH)
        _, run, rise = reach(worksheet.let, "d", walk.material(0).rope, h, v, s)
        result(worksheet, "sag", slope * run - rise)
    if ea and any(fact.key == "length" for fact in givens.facts):
        worksheet.step("Length", "The tension, summed along the cable, stretches it.")
        draw_bar(worksheet, "A short piece of cable", Known("T", h.amount, FORCE), "s")
        u = walk.v
        turn = h**2 * (arsinh(u / h) - arsinh(v / h))
        pull = u * hypot(h, u) - v * hypot(h, v) + turn
        result(worksheet, "length", walk.lengths[0] + pull / (2 * w * ea))


def check_facts(worksheet: Worksheet, givens: Givens) -> None:
    rows: list[list[str | Known]] = []
    for fact, stated in zip(givens.model_facts[:MOST_NAMED_LOADS], givens.facts, strict=False):
        dimension = stated.known.dimension
        place = f" at x = {worksheet.show(fact.x, LENGTH)}" if stated.letter else ""
        amounts = fact.value, givens.shape.value_of(fact)
        rows.append([stated.words + place, *(worksheet.show(each, dimension) for each in amounts)])
    if rows:
        worksheet.step("The facts are met")
        worksheet.table("Measured on this shape", ["Fact", "Stated", "Found"], rows)


def summarise(worksheet: Worksheet, givens: Givens) -> None:
    """For a cable so nearly taut, weightless or vertical that the written formulas cancel."""
    worksheet.step("The equations", ARC_WORDS)
    state_arc(worksheet, _any_rope(givens))
    worksheet.step(
        "What the solver found",
        "With these numbers the formulas lose their digits on a calculator, so the solver uses "
        f"rearranged ones. Followed from {givens.a} with this pull, its cable ends at {givens.b}.",
    )
    start, end = givens.shape.line.start, givens.shape.line.end
    _quote_pull(worksheet, givens, Known("H", start.h, FORCE), Known("V_a", start.v, FORCE))
    worksheet.quote("unstretched length", Known("s", end.s, LENGTH))
    worksheet.quote("run to its end", Known(f"x_{givens.b}", end.x, LENGTH))
    worksheet.quote("rise to its end", Known(f"y_{givens.b}", end.y, LENGTH))
    check_facts(worksheet, givens)
