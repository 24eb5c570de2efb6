#!/usr/bin/python3
"""Writes the catalogue of coordinate systems, epsg.tsv, from the EPSG dataset and Esri's names as PROJ holds them.

Run it to take up a newer dataset. On Debian it needs python3-gdal and proj-bin. Each line is a kind, a code and:

  unit        metres or degrees in one
  ellipsoid   semi-major and semi-minor axis in metres
  meridian    degrees east of Greenwich
  datum       ellipsoid, meridian, and its names and those of its geographic systems
  shift       (by datum, the best first) west, south, east and north of its area, and PROJ's towgs84
  geographic  datum, degrees in its unit
  projection  PROJ's terms, with lengths in metres
  projected   geographic system, projection, metres in its unit
  vertical    metres in its unit, below 0 for depths
  compound    horizontal system, vertical system
"""
import math
import os
import re
import sqlite3
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy
from osgeo import gdal, osr

TARGET = (Path(__file__).resolve().parent.parent
          / "bundles/org.machinami.io.dem/src/org/machinami/io/dem/internal/crs/epsg.tsv")
DATABASE = next(path for folder in osr.GetPROJSearchPaths() if (path := Path(folder, "proj.db")).exists())
NO_PROJECTION_TERMS = r"\+(datum|ellps|a|b|rf|R|towgs84|pm|units|to_meter|vunits|no_defs|nadgrids|wktext)\b\S*"
SEXAGESIMAL = 9110
NEGLIGIBLE_METRES = 5
ARC_SECOND = math.radians(1 / 3600)
gdal.PushErrorHandler("CPLQuietErrorHandler")
database = sqlite3.connect(DATABASE)


def rows(columns, table, condition="1"):
    return database.execute(f"select cast(code as integer), {columns} from {table} "
                            f"where auth_name = 'EPSG' and {condition} order by 1").fetchall()


def aliases(table, code):
    return [name for name, in database.execute(
        "select alt_name from alias_name where table_name = ? and auth_name = 'EPSG' and code = ? and source != 'EPSG'",
        (table, code))]


def simplified(name):
    """As Epsg.java compares names."""
    return re.sub(r"^gcs_|^d_|[^a-z0-9+]", "", name.lower())


def axis_of(system):
    """The unit and the direction of the first axis of a coordinate system."""
    return database.execute("select uom_code, orientation from axis where coordinate_system_auth_name = 'EPSG' "
                            "and coordinate_system_code = ? order by coordinate_system_order", (system,)).fetchone()


def degrees(value, unit):
    if unit != SEXAGESIMAL:
        return value * UNITS[unit]
    whole, minutes, seconds = re.fullmatch(r"(\d+)\.(\d\d)(\d+)", f"{abs(value):.10f}").groups()
    return math.copysign(int(whole) + int(minutes) / 60 + float(f"{seconds[:2]}.{seconds[2:]}") / 3600, value)


def helmert(step):
    """One step of a PROJ pipeline as three translations, three rotations of the position vector, and a scale."""
    given = {name: float(value) for name, value in re.findall(r"\+(\w+)=(-?[\d.]+(?:e-?\d+)?)(?!\S)", step)}
    shift, turn, pivot = (numpy.array([given.get(prefix + axis, 0.0) for axis in "xyz"]) for prefix in ("", "r", "p"))
    if "coordinate_frame" in step:
        turn = -turn
    scale = given.get("s", 0)
    # Molodensky and Badekas turn about a pivot.
    shift -= numpy.cross(turn * ARC_SECOND, pivot) + scale * 1e-6 * pivot
    return numpy.array([*shift, *turn, scale]) * (-1 if "+inv" in step else 1)


def geocentric(system, lon, lat):
    """The point on a system's ellipsoid, and the direction up from it."""
    lon, lat = math.radians(lon), math.radians(lat)
    up = numpy.array([math.cos(lat) * math.cos(lon), math.cos(lat) * math.sin(lon), math.sin(lat)])
    axes = numpy.array([system.GetSemiMajor(), system.GetSemiMajor(), system.GetSemiMinor()])
    return axes ** 2 * up / numpy.linalg.norm(axes * up), up


def remainder(geographic, pipeline, terms, lon, lat):
    """The level translation that makes up at a place for the steps that are no Helmert transformation."""
    source, target = osr.SpatialReference(), osr.SpatialReference()
    source.ImportFromEPSG(geographic)
    target.ImportFromEPSG(4326)
    options = osr.CoordinateTransformationOptions()
    options.SetOperation(pipeline)
    unit = math.degrees(source.GetAngularUnits())
    own = (lat / unit, math.remainder(lon - float(source.GetAttrValue("PRIMEM", 1)), 360) / unit)
    if source.GetAxisOrientation(None, 0) == osr.OAO_East:
        own = own[::-1]
    true_lat, true_lon, _ = osr.CoordinateTransformation(source, target, options).TransformPoint(*own)
    start, _ = geocentric(source, lon, lat)
    end, up = geocentric(target, true_lon, true_lat)
    miss = end - (start * (1 + terms[6] * 1e-6) + numpy.cross(terms[3:6] * ARC_SECOND, start) + terms[:3])
    return miss - up * miss.dot(up)


def shifts(geographic, folder):
    """The ways to WGS 84 that need no grid, in the order in which PROJ prefers them."""
    listing = subprocess.run(
        ["projinfo", "-s", f"EPSG:{geographic}", "-t", "EPSG:4326", "--spatial-test", "intersects", "--grid-check",
         "discard_missing", "-o", "PROJ,WKT2:2019", "--single-line"],
        capture_output=True, text=True, check=True, env={**os.environ, "PROJ_DATA": folder}).stdout
    found = []
    for operation in listing.split("Operation No.")[1:]:
        title = operation.splitlines()[2]
        pipeline = re.search(r"^\+proj=.*", operation, re.M)
        if "allpark" in title or not pipeline or re.search("(grids|model|file)=", pipeline[0]):
            continue
        steps = [step for step in pipeline[0].split("+step") if re.search("=(helmert|molobadekas)", step)]
        south, west, north, east = map(float, re.findall(r"BBOX\[([^]]*)]", operation)[-1].split(","))
        width = (east - west) % 360 or 360
        middle = (west + width / 2, (south + north) / 2)
        # The rotations are so small that steps add up.
        terms = sum(map(helmert, steps), numpy.zeros(7))
        missing = remainder(geographic, pipeline[0], terms, *middle)
        if numpy.linalg.norm(missing) > NEGLIGIBLE_METRES:
            terms[:3] += missing
        accuracy = re.search(r", ([\d.]+) m, ", title)
        rank = ("- offshore" in title, float(accuracy[1]) if accuracy else math.inf, width * (north - south))
        towgs84 = ",".join(text(round(term, 5) + 0.0) for term in terms[:7 if terms[3:].any() else 3])
        found.append((rank, (west, south, east, north, towgs84)))
    best = {}
    for _, shift in sorted(found, key=lambda each: each[0]):
        best.setdefault(shift[:4], shift)
    return list(best.values())


def terms_of(projected, axes):
    system = osr.SpatialReference()
    system.ImportFromEPSG(projected)
    definition = system.ExportToProj4()
    if "+nadgrids=@null" in definition:
        return "+proj=webmerc"
    directions = [direction for direction, in database.execute(
        "select orientation from axis where coordinate_system_auth_name = 'EPSG' and coordinate_system_code = ? "
        "order by coordinate_system_order", (axes,))]
    if definition and directions == ["south", "west"] and "+axis" not in definition:
        definition += " +axis=swu"
    return " ".join(re.sub(NO_PROJECTION_TERMS, "", definition).split())


def text(value):
    return f"{value:.15g}" if isinstance(value, float) else str(value)


UNITS = {code: factor if kind == "length" else float(f"{math.degrees(factor):.13g}") for code, kind, factor
         in rows("type, conv_factor", "unit_of_measure", "type in ('length', 'angle') and conv_factor is not null")}
lines = [("unit", code, factor) for code, factor in UNITS.items()]
for code, major, unit, flattening, minor in rows("semi_major_axis, uom_code, inv_flattening, semi_minor_axis", "ellipsoid"):
    minor = minor or (major * (1 - 1 / flattening) if flattening else major)
    lines.append(("ellipsoid", code, major * UNITS[unit], minor * UNITS[unit]))
lines += [("meridian", code, degrees(value, unit)) for code, value, unit in rows("longitude, uom_code", "prime_meridian")]

geographic = rows("datum_code, coordinate_system_code, name, type, deprecated", "geodetic_crs", "type like 'geographic%'")
usual = {}
for code, datum, _, _, kind, deprecated in sorted(geographic, key=lambda row: (row[5], row[4], not 4000 < row[0] < 5000)):
    usual.setdefault(datum, code)
datums = rows("name, ellipsoid_code, prime_meridian_code, deprecated", "geodetic_datum")
for code, name, ellipsoid, meridian, _ in sorted(datums, key=lambda row: row[4]):
    names = [name, name.removesuffix(" ensemble"), *aliases("geodetic_datum", code)]
    for system, datum, _, system_name, _, _ in geographic:
        if datum == code:
            names += [system_name, *aliases("geodetic_crs", system)]
    if code in usual:
        lines.append(("datum", code, ellipsoid, meridian, "|" + "|".join(dict.fromkeys(map(simplified, names))) + "|"))
with tempfile.TemporaryDirectory() as without_grids, ThreadPoolExecutor() as pool:
    Path(without_grids, "proj.db").symlink_to(DATABASE)
    for datum, found in zip(usual, pool.map(lambda system: shifts(system, without_grids), usual.values())):
        lines += [("shift", datum, *shift) for shift in found]
# Of the systems of one datum, the usual one comes first, and names those that a file spells out.
for code, datum, system, *_ in sorted(geographic, key=lambda row: usual[row[1]] != row[0]):
    lines.append(("geographic", code, datum, UNITS.get(axis_of(system)[0], 1.0)))

projected = rows("geodetic_crs_code, conversion_code, coordinate_system_code, deprecated", "projected_crs")
projected.sort(key=lambda row: (row[4], axis_of(row[3])[1] == "north"))
projections = {}
for code, _, projection, axes, _ in projected:
    if projection not in projections:
        projections[projection] = terms_of(code, axes)
lines += [("projection", code, terms) for code, terms in sorted(projections.items()) if terms]
lines += [("projected", code, base, projection, UNITS[axis_of(system)[0]])
          for code, base, projection, system, _ in projected]
for code, system in rows("coordinate_system_code", "vertical_crs"):
    unit, direction = axis_of(system)
    lines.append(("vertical", code, UNITS[unit] * (-1 if direction == "down" else 1)))
lines += [("compound", *row) for row in rows("horiz_crs_code, vertical_crs_code", "compound_crs")]

version, = database.execute("select value from metadata where key = 'EPSG.VERSION'").fetchone()
TARGET.write_text(f"# Derived from the EPSG dataset {version} of the IOGP by releng/epsg.py, which describes the lines.\n"
                  + "".join("\t".join(map(text, line)) + "\n" for line in lines))
