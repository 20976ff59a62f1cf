"""The working of a line: as sagged and in its worst states, one span and one tower of each."""

from math import hypot as size

from sagline.document.units import ANGLE, FORCE, FORCE_PER_LENGTH, LENGTH, NUMBER
from sagline.engine.swung import Tilt
from sagline.kinds.line.model import Hanging, Site, weather_in
from sagline.kinds.line.names import case_title
from sagline.kinds.line.solution import Answer
from sagline.report.working.arcs import ARC_WORDS, Rope
from sagline.report.working.bodies import ORIGIN, Push, along, check_arc, draw_in_space
from sagline.report.working.sums import write_sums
from sagline.report.working.terms import ONE, ZERO, Known, Term, arctan, hypot, unless_zero
from sagline.report.working.worksheet import Worksheet
from sagline.weather import working as weather
from sagline.weather.curve_working import strain_step
from sagline.weather.limits import limit_words
from sagline.weather.states import State

#: The figures whose worst states are worked.
_WORST = {"max_tension": max, "sag": max, "swing": max, "clearance": min}


def line_working(found: Answer, digits: int) -> Worksheet:
    site, solution = found.site, found.solution
    worksheet, hangings = Worksheet(site.units, digits, solution), found.hangings()
    worksheet.part("As sagged", "state")
    worksheet.step(
        "What is worked",
        "Every span and every string is solved together, by Newton's method on the clamps' places. "
        "Here the answer is checked, as sagged and in the worst states: on the tautest span, and "
        "on the string that swings most.",
    )
    if design := solution.get("design"):
        limits = solution["states"][design["state"]]["limits"]
        allowed = next(each["allowed"] for each in limits if each["limit"] == design["limit"])
        worksheet.say(
            "The solver varied the tension as sagged, and followed the whole section into each "
            f"state. With this one, the {limit_words(design['limit'], allowed, site.units)} in "
            f"state {design['state'] + 1} is just reached."
        )
    _case(worksheet, site, site.conditions.as_strung, hangings[0])
    states = solution["states"]
    numbers = {
        pick((state[key] or 0.0, number) for number, state in enumerate(states))[1]
        for key, pick in _WORST.items()
        if states and solution[key] is not None
    }
    for number in sorted(numbers | ({design["state"]} if design else set())):
        worksheet.prefix = f"states.{number}."
        title = case_title(solution, number + 1)
        worksheet.part(f"State {number + 1}: {title}" if states[number]["name"] else title, "state")
        _case(worksheet, site, site.states[number], hangings[number + 1])
    return worksheet


def _case(worksheet: Worksheet, site: Site, state: State, hanging: Hanging) -> None:
    spans = hanging.spans
    number = max(range(len(spans)), key=lambda n: spans[n].max_tension)
    worksheet.set_scales(spans[number].section.length, spans[number].max_tension)
    _span(worksheet, site, weather_in(state, number), hanging, number)
    if strung := [n for n, tower in enumerate(site.towers) if tower.length]:

        def swing(n: int) -> tuple[bool, float]:
            is_inner = not site.is_dead_end(n)
            return is_inner, worksheet.solved(f"towers.{n}.swing") if is_inner else 0.0

        _tower(worksheet, site, state, hanging, max(strung, key=swing))


def _span(worksheet: Worksheet, site: Site, state: State, hanging: Hanging, n: int) -> None:
    span, law, cable = hanging.spans[n], hanging.wires[n].law, site.cable
    length = Known("s", span.section.length, LENGTH)
    worksheet.step(f"The conductor of span {n + 1}", "Its unstretched length is set by sagging.")
    worksheet.quote("unstretched length", length)
    worksheet.values([("weight", Known("w", cable.weight, FORCE_PER_LENGTH))], typed=True)
    down, side = weather.loads(worksheet, cable, state)
    load = down if side is ZERO else worksheet.let("r", hypot(down, side), FORCE_PER_LENGTH)
    ea = None
    if law:
        strain = span.section.growth - 1
        total = strain_step(worksheet, site.conditions, state, law, strain, hanging.condition)
        grown: Term = worksheet.let("g", 1 + Known("e", strain, NUMBER), NUMBER)
    else:
        reference = site.conditions.as_strung.temperature
        stretch = state.permanent_stretch
        grown = weather.growth(worksheet, cable, reference, state.temperature, stretch) or ONE
        if span.section.compliance:
            ea = Known("EA", cable.ea, FORCE)
            worksheet.values([("stiffness", ea)], typed=True)

    worksheet.step(f"Span {n + 1} reaches from clamp to clamp", ARC_WORDS)
    if side is not ZERO:
        worksheet.say(
            "In wind it hangs in the plane of its chord and its load $r$. There, vertical means "
            "along that load."
        )
    tilt = Tilt.of(span.section.weight, span.section.side)
    up, aside = tilt.into(span.pull[1], span.pull[2])
    rise, beside = tilt.into(span.b[1] - span.a[1], span.b[2] - span.a[2])
    h, v = Known("H", size(span.pull[0], aside), FORCE), Known("V_a", up, FORCE)
    prime = "" if side is ZERO else "′"
    run = Known(f"L{prime}", size(span.b[0] - span.a[0], beside), LENGTH)
    climb = Known(f"h{prime}", rise, LENGTH)
    worksheet.quote("found by the solver", h, v)
    worksheet.quote("between the clamps", run, climb)
    goal = run.amount, climb.amount
    arc = check_arc(worksheet, f"Span {n + 1}", "", Rope(load, ea, grown), (h, v, length), goal)
    greater = v if abs(v.amount) > abs(arc.v_end.amount) else arc.v_end
    worksheet.let("T_max", hypot(h, greater), FORCE, f"spans.{n}.max_tension")
    if law:
        worksheet.say("The mean tension along the arc is the one that the curves gave.")
        ends = [
            Known(f"T_{end}", size(h.amount, v.amount), FORCE)
            for end, v in (("a", v), ("b", arc.v_end))
        ]
        bow = (arc.v_end * ends[1] - v * ends[0]) / (2 * load * length)
        worksheet.let("T_m", bow + h * arc.run / (2 * grown * length), FORCE, total.amount)


def _tower(worksheet: Worksheet, site: Site, state: State, hanging: Hanging, n: int) -> None:
    tower, spans, key = site.towers[n], hanging.spans, f"towers.{n}"
    worksheet.step(
        f"The string at tower {n + 1}",
        "The span behind (1) ends at its clamp C, and the span ahead (2) starts there. Their "
        "tensions have the parts $H$ along the line, $V$ upward and $Z$ across. The string weighs "
        "$G$, and takes the wind $P_z$. The tower holds it with the forces $F$.",
    )
    back = spans[n - 1].end_pull if n else ORIGIN
    ahead = spans[n].pull if n < len(spans) else ORIGIN
    pulls = [
        (Known(f"{letter}_1b", back[axis], FORCE), Known(f"{letter}_2a", ahead[axis], FORCE))
        for axis, letter in enumerate("HVZ")
    ]
    weight = Known("G", tower.weight, FORCE)
    wind = Known("P_z", site.string_winds(state)[n], FORCE)
    knowns = [*(known for pair in pulls for known in pair), weight, wind]
    worksheet.values([("", known) for known in knowns if known.amount])
    onward, up, across = (unless_zero(two) - unless_zero(one) for one, two in pulls)
    own, blown = unless_zero(weight), unless_zero(wind)
    x = _held(worksheet, "x", "F_along", onward, f"{key}.force_along")
    y = _held(worksheet, "y", "F_down", own - up, f"{key}.force_down")
    holds = [along("-x", x, "reaction"), along("y", y, "reaction")]
    z: Term = ZERO
    if across + blown is not ZERO:
        z = _held(worksheet, "z", "F_across", across + blown, f"{key}.force_across")
        holds.append(along("-z", z, "reaction"))
    dx = Known("x_C", worksheet.solved(f"{key}.clamp_x") - tower.x, LENGTH)
    dy = Known("d_C", tower.y - worksheet.solved(f"{key}.clamp_y"), LENGTH)
    dz = Known("z_C", worksheet.solved(f"{key}.clamp_z"), LENGTH)
    clamp = dx.amount, -dy.amount, dz.amount
    middle = clamp[0] / 2, clamp[1] / 2, clamp[2] / 2
    pushes = [
        Push("T_1b", (-back[0], -back[1], -back[2]), "tension", clamp),
        Push("T_2a", ahead, "tension", clamp),
        along("-y", weight, "load", middle),
        along("z", wind, "load", middle),
    ]
    points = ("", ORIGIN), ("C", clamp)
    draw_in_space(worksheet, "The string", pushes + holds, points=points, lines=[(ORIGIN, clamp)])
    worksheet.say("The clamp is $x_C$ along, $d_C$ below and $z_C$ across from the string's top.")
    worksheet.quote("found by the solver", dx, dy, dz)
    if not site.is_dead_end(n) and dy.amount > 0 and (dx.amount or dz.amount):
        worksheet.let("β", arctan(hypot(dx, dz) / dy), ANGLE, f"{key}.swing")
    hanging_weight = y - own / 2
    sums = {"z": x * dy - hanging_weight * dx}
    if z is not ZERO:
        sums["x"] = hanging_weight * dz - (z - blown / 2) * dy
    conclusion = "The moments about the string's top are 0, so it hangs in balance."
    force = spans[min(n, len(spans) - 1)].max_tension
    write_sums(worksheet, {}, sums, force, tower.length, conclusion)


def _held(worksheet: Worksheet, axis: str, symbol: str, pull: Term, key: str) -> Known:
    """The force on the tower that the balance along an axis asks for."""
    force = Known(symbol, pull.value, FORCE)
    with worksheet.attempt():
        worksheet.balance(f"ΣF_{axis}", force - pull if axis == "y" else pull - force)
    return worksheet.let(symbol, pull, FORCE, key)
