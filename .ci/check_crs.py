"""Has GDAL write one small terrain in many EPSG systems and forms, and compares where GDAL and the product put it.

usage: check_crs.py [COUNT | all] [CLASS_PATH]

It takes the national grids and COUNT other systems. A file must land within 50 m of GDAL's place for it, or be refused
with a remedy that works. No national grid may be refused.
"""
import math
import random
import re
import sqlite3
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal, osr

from product import INSTALLED, ROOT

TOLERANCE = 50
CELLS = 16
CELL_METRES = 10
METRES_PER_DEGREE = 111_320
HEIGHT = 100
NATIONAL = [
    2039, 2056, 2100, 2154, 2157, 2169, 2177, 2180, 2193, 2326, 2263, 2443, 2451, 2945, 3003, 3006, 3035, 3044, 3057,
    3059, 3067, 3112, 3116, 3301, 3338, 3346, 3347, 3375, 3376, 3405, 3414, 3577, 3763, 3765, 3794, 3812, 3826, 3844,
    3857, 3912, 3943, 3978, 4267, 4269, 4301, 4326, 4490, 4547, 4612, 5070, 5174, 5179, 5186, 5235, 5254, 5343, 5367,
    5514, 5513, 5880, 6316, 6339, 6372, 6539, 6668, 6677, 6707, 6870, 6991, 7755, 7801, 7855, 7899, 8088, 8353, 8441,
    9377, 9794, 20137, 21037, 21781, 22992, 23700, 23830, 24047, 24378, 25832, 26191, 27200, 27572, 27700, 28355, 28407,
    28992, 29873, 29903, 30169, 31256, 31287, 31370, 31467, 31983, 32198, 32654, 2048, 2053, 3031, 3413, 6247]
PRJ_FORMATS = {"gdal": "WKT1_GDAL", "esri": "WKT1_ESRI", "wkt2": "WKT2_2019"}
gdal.UseExceptions()
osr.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")


@dataclass
class Sample:
    code: int
    form: str
    file: Path
    # Where the system puts it, and where GDAL does if the file has lost a part of the system.
    places: list


def system_of(definition):
    system = osr.SpatialReference()
    system.SetFromUserInput(definition)
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


WGS84 = system_of("EPSG:4326")


def converted(source, target, point):
    return osr.CoordinateTransformation(source, target).TransformPoint(*point)[:2]


def place_in(system, code):
    """A seeded place in the middle half of where the system is used."""
    area = system.GetAreaOfUse()
    draw = random.Random(code).uniform
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
    height = area.north_lat_degree - area.south_lat_degree
    return (math.remainder(area.west_lon_degree + width * draw(0.25, 0.75), 360),
            area.south_lat_degree + height * draw(0.25, 0.75))


def without_code(system):
    """So that a GeoTIFF's keys spell the projection out."""
    spelt = system_of(re.sub(r"\+towgs84=\S+", "", system.ExportToProj4()))
    spelt.CopyGeogCSFrom(system)
    return spelt


def write_tiff(file, system, transform, options=()):
    tiff = gdal.GetDriverByName("GTiff").Create(str(file), CELLS, CELLS, 1, gdal.GDT_Int16, list(options))
    tiff.SetGeoTransform(transform)
    tiff.SetSpatialRef(system)
    tiff.GetRasterBand(1).Fill(HEIGHT)


def write_grid(file, system, transform, wkt_format):
    west, cell, _, north, _, _ = transform
    file.with_suffix(".prj").write_text(system.ExportToWkt([f"FORMAT={wkt_format}"]))
    file.write_text(f"ncols {CELLS}\nnrows {CELLS}\nxllcorner {west!r}\nyllcorner {north - CELLS * cell!r}\n"
                    f"cellsize {cell!r}\n" + f"{HEIGHT} " * CELLS * CELLS)


def samples_of(code, folder):
    """Without the forms, or the systems, that GDAL itself cannot write or convert."""
    try:
        system = system_of(f"EPSG:{code}")
        x, y = converted(WGS84, system, place_in(system, code))
        place = converted(system, WGS84, (x, y))
    except RuntimeError:
        return
    cell = CELL_METRES / system.GetLinearUnits() if system.IsProjected() else 2 * CELL_METRES / METRES_PER_DEGREE
    transform = (x - CELLS / 2 * cell, cell, 0, y + CELLS / 2 * cell, 0, -cell)
    for form in ("tiff", "spelt-tiff", "esri-tiff", *PRJ_FORMATS):
        file = folder / f"{code}-{form}.{'asc' if form in PRJ_FORMATS else 'tif'}"
        try:
            if form in PRJ_FORMATS:
                write_grid(file, system, transform, PRJ_FORMATS[form])
                read = system_of(file.with_suffix(".prj").read_text())
            else:
                write_tiff(file, without_code(system) if form == "spelt-tiff" else system, transform,
                           ["GEOTIFF_KEYS_FLAVOR=ESRI_PE"] if form == "esri-tiff" else [])
                read = system_of(gdal.Open(str(file)).GetSpatialRef().ExportToWkt(["FORMAT=WKT2"]))
            yield Sample(code, form, file, [place, converted(read, WGS84, (x, y))])
        except (RuntimeError, AttributeError):
            continue


def answers(files, class_path):
    done = subprocess.run(["java", "-Djava.awt.headless=true", "-cp", class_path, ROOT / ".ci/Centres.java"], text=True,
                          input="".join(f"{file}\n" for file in files), capture_output=True)
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()


def metres_off(sample, answer):
    lon, lat, height = map(float, answer.split())
    assert abs(height - HEIGHT) < 0.01, (sample, answer)
    off = min(METRES_PER_DEGREE * math.hypot(math.remainder(lon - x, 360) * math.cos(math.radians(y)), lat - y)
              for x, y in sample.places)
    return off if math.isfinite(off) else math.inf


def warped(sample):
    """The remedy that a refusal names."""
    target = sample.file.with_suffix(".warped.tif")
    # GDAL reads the newer well-known text only if it is handed over.
    source = sample.file.with_suffix(".prj").read_text() if sample.form == "wkt2" else None
    gdal.Warp(str(target), str(sample.file), srcSRS=source, dstSRS="EPSG:4326", dstNodata=-9999)
    return target


def codes(count):
    database = next(path for folder in osr.GetPROJSearchPaths() if (path := Path(folder, "proj.db")).exists())
    listed = sorted(int(code) for code, in sqlite3.connect(database).execute(
        "select code from crs_view where auth_name = 'EPSG' and not deprecated and type in ('projected', 'geographic 2D')"))
    return listed if count == "all" else sorted({*NATIONAL, *random.Random(1).sample(listed, int(count))})


def main(count="400", class_path=f"{INSTALLED}/plugins/*"):
    tally = Counter()
    faults = []
    with tempfile.TemporaryDirectory() as folder:
        samples = [sample for code in codes(count) for sample in samples_of(code, Path(folder))]
        refused = []
        for sample, answer in zip(samples, answers([each.file for each in samples], class_path), strict=True):
            if answer.startswith("refused"):
                tally[sample.form, "refused"] += 1
                if "gdalwarp -t_srs EPSG:4326" in answer and sample.code not in NATIONAL:
                    refused.append(sample)
                else:
                    faults.append(f"{sample.file.name} is {answer}")
            elif (off := metres_off(sample, answer)) <= TOLERANCE:
                tally[sample.form, "right"] += 1
            else:
                tally[sample.form, "wrong"] += 1
                faults.append(f"{sample.file.name} is {off:.0f} m off")
        for sample, answer in zip(refused, answers(map(warped, refused), class_path), strict=True):
            if answer.startswith("refused") or metres_off(sample, answer) > TOLERANCE:
                faults.append(f"{sample.file.name} is refused, and the remedy gives: {answer}")
    print(*faults, sep="\n")
    print(len({sample.code for sample in samples}), "systems; refused:", *sorted({sample.code for sample in refused}))
    for form in dict.fromkeys(sample.form for sample in samples):
        print(f"{form:10}", *(f"{tally[form, outcome]:5} {outcome}" for outcome in ("right", "refused", "wrong")))
    print(f"{len(samples) - len(faults)} passed, {len(faults)} failed")
    sys.exit(bool(faults))


if __name__ == "__main__":
    main(*sys.argv[1:])
