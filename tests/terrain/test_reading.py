"""Files as people save them give the profile of the clean file."""

import math

import pytest

from sagline.terrain import Choices, read_profile

HILL = [(0, 1250.5), (37.5, 1241), (96, 1203.25), (171, 1188)]
# 3-4-5 and 7-24-25 triangles: a slope of 75% over 50 m, the level, and 7/24 over 25 m.
LEGS = [(0, 0), (40, -30), (52, -30), (76, -23)]
STEEP, GENTLE = math.degrees(math.atan(3 / 4)), math.degrees(math.atan(7 / 24))


def assert_reads(source, expected, **choices):
    profile = read_profile(source, Choices(**choices))
    assert profile.points == [pytest.approx(point, abs=1e-5) for point in expected]
    return profile


def hill(header, row):
    return header + "".join(row.format(x=x, y=y, n=n + 1) for n, (x, y) in enumerate(HILL))


@pytest.mark.parametrize(
    "text",
    [
        hill("distance,elevation\n", "{x},{y}\n"),
        hill("", "{x} {y}\n"),
        hill("", "  {x}    {y}\r"),
        hill("", "{x}, {y}\r\n"),
        hill("", "{y}\t{x}\n"),
        hill("", "{n};{x};{y}\n"),
        hill("", "P{n},{x},{y},spruce\n"),
        hill("", "{x} {y}\n").replace(".", ","),
        hill("", "{x};{y}\n").replace(".", ","),
        hill("", '"{x}"|"{y}"\n').replace(".", ",").replace("|", ","),
        hill("Line 7\n\nAzimuth;112\n\n", "{x};{y}\n"),
        hill("x,y\n", "{x},{y}\n"),
        hill("X,Z\n", "{x},{y}\n"),
        hill("Distance from tower;Ground elevation\n", "{x};{y}\n"),
        hill("a,b\n", "{x},{y}\n"),
        hill("# distance elevation\n", "{x:e} {y:e}\n"),
        hill("Horizontal distance (m) Elevation (m)\n", "{x} {y}\n"),
        hill("Nr.;Höhe [m ü. M.];Horizontaldistanz [m];Bemerkung\n", "{n};{y};{x};\n"),
        hill("Point\tDistance cumulée (m)\tAltitude (m)\tPente (%)\n", "{n}\t{x}\t{y}\t-12\n"),
        hill("dist_m,elev_m,tree height\n", "{x},{y},31\n"),
        hill("Station,Distance,Elevation\n", "{n},{x},{y}\n"),
        hill("distance,x,y,z\n", "{x},2600000,1200000,{y}\n"),
        hill("distance,elevation\nm,m\n", "{x},{y}\n"),
        hill("sep=;\ndistance;elevation\n", "{x} m;{y}m;\n;;\n"),
        hill("", "{x} m {y} m\n"),
        hill("| distance | elevation |\n|---|---|\n", "| {x} | {y} |\n"),
        hill("```csv\ndistance,elevation\n", "{x},{y}\n") + "```\n",
        hill("", "distance,elevation\n{x},{y}\n"),
        "Distanz;Höhe\n0;1.250,5\n37,5;1.241\n96;1.203,25\n171;1.188\n",
        "Distanz;Höhe\n0;1'250.5\n37.5;1\u2019241\n96;1'203.25\n171;1'188\n",
        "distance;altitude\n0;1\u202f250,5\n37,5;1 241\n96;1\u00a0203,25\n171;1 188\n",
        'distance,elevation\n0,"1,250.5"\n37.5,"1,241"\n96,"1,203.25"\n171,"1,188"\n',
        "distance (km),elevation (m)\n0,1250.5\n0.0375,1241\n0.096,1203.25\n0.171,1188\n",
        "station,elevation\n10+00,1250.5\n10+37.5,1241\n10+96,1203.25\n11+71,1188\n",
        "distance,elevation\n171,1188\n96,1203.25\n37.5,1241\n0,1250.5\n",
    ],
)
def test_distance_and_elevation(text):
    assert_reads(text, HILL)


@pytest.mark.parametrize(
    "text",
    [
        hill("PK;Altitude\n", "{x};{y}\n"),
        hill("zcoord,xcoord,ycoord\n", "{y},{x},1200000\n"),
        "distance (m),elevation (ft)\n" + "".join(f"{x},{y / 0.3048}\n" for x, y in HILL),
    ],
)
def test_headers_that_look_like_something_else(text):
    assert_reads(text.encode(), HILL)


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "mac-roman", "cp850"],
)
def test_encodings(encoding):
    text = f"Neigung [°];Schrägdistanz;Bemerkung\n{-STEEP};50;Föhre\n0;12;\n{GENTLE};25;\n"
    assert assert_reads(text.encode(encoding), LEGS).remarks == {1: "Föhre"}


@pytest.mark.parametrize(
    "text",
    [
        f"slope distance (m),slope (%)\n50,-75\n12,0\n25,{700 / 24}\n",
        f"slope distance,slope (degrees)\n50,{-STEEP}\n12,0\n25,{GENTLE}\n",
        f"Neigung in Grad;Schraegdistanz\n{-STEEP};50\n0;12\n{GENTLE};25\n",
        f"Neigung [gon];Schrägdistanz\n{-STEEP / 0.9};50\n0;12\n{GENTLE / 0.9};25\n",
        f"Distance inclinée (m);Pente (%)\n50;\u221275\n12;0\n25;+{700 / 24}\n".replace(".", ","),
        f"Distance selon la pente;Pente en degrés\n50;{-STEEP}\n12;0\n25;{GENTLE}\n",
        f"SD,Slope %,Side slope %,Azimuth\n50,-75,5,10\n12,0,5,10\n25,{700 / 24},5,10\n",
        f"slope distance slope (%)\n50 -75\n12 0\n25 {700 / 24}\n",
        f"50 m\t-75 %\n12 m\t0 %\n25 m\t{700 / 24} %\n",
        f"50,-75%\n12,0%\n25,{GENTLE}°\n",
        f"horizontal distance,slope (%)\n40,-75\n12,0\n24,{700 / 24}\n",
        f"no,slope distance,slope (%)\n0,0,\n1,50,-75\n2,12,0\n3,25,{700 / 24}\nTotal,87,-15\n",
        f"slope distance,slope %,horizontal distance,height\n50,-75,40,-30\n12,0,12,0\n"
        f"25,{700 / 24},24,7\n",
        f"Slope,Slope\ndistance,%\n50,-75\n12,0\n25,{700 / 24}\n",
    ],
)
def test_legs(text):
    assert_reads(text, LEGS)


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("x,y,z\n", "{e},{n},{z}\n"),
        ("", "{e} {n} {z}\n"),
        ("", "{z};{e};{n}\n"),
        ("Höhe;Hochwert;Rechtswert\n", "{z};{n};{e}\n"),
        ("fid,E,N,H\n", "7,{e},{n},{z}\n"),
        ("Est;Nord;Altitude\n", "{e};{n};{z}\n"),
        ("POINT_X,POINT_Y,POINT_Z\n", "{e},{n},{z}\n"),
    ],
)
def test_map_points(header, row):
    rows = (row.format(e=615000 - 0.28 * x, n=5140000 + 0.96 * x, z=y) for x, y in HILL)
    assert_reads(header + "".join(rows), HILL)


def test_a_point_beside_the_line_is_projected_on_it_and_noted():
    profile = assert_reads("x,y,z\n0,0,10\n50,2,20\n100,0,30\n", [(0, 10), (50, 20), (100, 30)])
    assert "Row 3: the point lies 2 " in profile.notes[0]


def test_bends_are_followed_on_request():
    bent = "x,y,z\n0,0,10\n30,40,20\n60,0,30\n"
    assert_reads(bent, [(0, 10), (50, 20), (100, 30)], follow_bends=True)


def test_degrees_of_longitude_and_latitude():
    # At 45 degrees on WGS 84 a degree of latitude is 111,132 m, and one of longitude 78,847 m.
    north = read_profile("lat,lon,alt\n44.995,7,500\n45.005,7,600\n")
    east = read_profile("lat,lon,alt\n45,7,500\n45,7.01,600\n")
    assert north.points[1][0] == pytest.approx(1111.32, abs=0.01)
    assert east.points[1][0] == pytest.approx(788.47, abs=0.01)


def test_feet_stay_feet_unless_a_unit_is_asked_for():
    text = "distance (ft),elevation\n0,1000\n500,900\n"
    assert assert_reads(text, [(0, 1000), (500, 900)]).unit == "ft"
    assert_reads(text, [(0, 304.8), (152.4, 274.32)], unit="m")
    assert_reads("0 1000\n500 900", [(0, 304.8), (152.4, 274.32)], unit="m", file_unit="ft")


def test_thousands_without_a_header():
    assert_reads("0\t1,250.5\n900\t1,203\n1,200\t980\n", [(0, 1250.5), (900, 1203), (1200, 980)])


def test_a_cliff_is_kept_and_noted():
    profile = assert_reads("0,100\n30,90\n30,80\n60,70\n", [(0, 100), (30, 90), (30, 80), (60, 70)])
    assert "Row 3: the ground up to here is vertical" in profile.notes[-1]


def test_three_decimals_that_cannot_be_thousands():
    assert_reads("0\t812.125\n42.125\t803.375\n", [(0, 812.125), (42.125, 803.375)])


def test_a_fall_without_its_sign_is_noted():
    profile = assert_reads("Schrägdistanz;Gefälle %\n50;75\n", [(0, 0), (40, 30)])
    assert "taken as uphill" in profile.notes[0]


def test_reversed():
    assert_reads("0,100\n30,90\n100,50\n", [(0, 50), (70, 90), (100, 100)], reverse=True)


def test_every_row_is_a_point_the_header_or_listed():
    text = (
        "Line 7\n\ndistance,elevation,note\n0,100,\n# a gate\n30,90,\n30,90,\n-,-,road\n80,70,\nEnd"
    )
    profile = assert_reads(text, [(0, 100), (30, 90), (80, 70)])
    assert [(skip.row.number, skip.reason) for skip in profile.skipped] == [
        (1, "above the header"),
        (5, "a comment"),
        (7, "the same point again"),
        (8, "no measurement"),
        (10, "words"),
    ]


def test_a_field_protocol_keeps_its_remarks_at_their_points():
    text = (
        'Aufnahme\nAzimut;;80\n\nPunkt;"Schrägdistanz\n[m]";"Neigung\n[%]";Bemerkungen\n'
        f"0;-;-;Weg\n;50;-75;\n1;-;-;Anker\n;12;0;\n2;-;-;\n;25;{700 / 24};\n3;-;-;Lärche\n4;-;-;\n"
    )
    assert assert_reads(text, LEGS).remarks == {0: "Weg", 1: "Anker", 3: "Lärche"}


def test_the_most_points_that_the_format_allows():
    text = "".join(f"{x},{x % 7}\n" for x in range(0, 400_000, 2))
    points = read_profile(text).points
    assert (len(points), points[-1]) == (200_000, (399_998, 399_998 % 7))
