"""Runs the built product on real terrains and towns, and compares it with independent tools and known answers.

usage: check_data.py FOLDER      the folder holds data/ and tools/
"""
import csv
import json
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from shapely.geometry import shape

from product import CASES, ROOT, check_all, machinami, output

DATA = Path(sys.argv[1]) / "data"
TOOLS = Path(sys.argv[1]) / "tools"


def rows(text):
    return list(csv.DictReader(text.splitlines(), delimiter="\t"))


def info_agrees(row):
    options = ("--read", "cell=50 range=0,600") if "not in file" in row["cell_unit"] else ()
    info = json.loads(machinami("info", DATA / row["path"], "--json", *options))
    exact = [str(info[key]) for key in ("columns", "rows", "crs", "nodata")]
    assert exact == [row[key] for key in ("columns", "rows", "crs", "nodata_cells")], info
    assert all(abs(info[key] - float(row[key + "_m"])) < 0.006 for key in ("min", "max", "mean")), info


def metrics_agree(geojson):
    ours = json.loads(machinami("metrics", geojson, "--json"))
    for row in rows(output(sys.executable, TOOLS / "netstats.py", geojson)):
        for key, printed in list(row.items())[2:]:
            if printed == "nan":
                assert ours[row["class"]][key] is None, (row["class"], key, ours)
                continue
            last_digit = 10 ** -len(printed.partition(".")[2])
            assert abs(ours[row["class"]][key] - float(printed)) <= 0.51 * last_digit, (row["class"], key, ours)


def network_agrees(row):
    ours = json.loads(machinami("metrics", DATA / row["path"], "--json"))[row["class"]]
    for key, printed in list(row.items())[2:]:
        assert abs(ours[key] - float(printed)) <= 0.51 * 10 ** -len(printed.partition(".")[2]), (key, ours)


def real_town_works(name):
    """The middle of a town is read from its map, filled with buildings and given traffic."""
    town = DATA / "towns" / name
    with tempfile.TemporaryDirectory() as out:
        machinami("run", "examples/town/town.city", "--terrain", town / "dem.tif", "--roads", town / "town.osm.pbf",
                  "--set", "years=10", "--set", "roads.wait=10", "--format", "model", "--out", out)
        assert json.loads((Path(out) / "report.json").read_text())["stages"][3]["count"] > 200
        machinami("simulate", Path(out) / "city.citymodel", "--people", 300, "--cars", 100, "--seconds", 600, "--out", out)
        traffic = json.loads((Path(out) / "traffic.json").read_text())
        assert traffic["departed"] == traffic["arrived"] + traffic["underway"] and traffic["arrived"] > 50, traffic
        assert traffic["collisions"] == 0, traffic


def is_sound(example, dem, *options):
    with tempfile.TemporaryDirectory() as out:
        machinami("run", f"examples/{example}/{example}.city", "--terrain", dem, "--format", "geojson", "--out", out,
                  *options)
        output(sys.executable, TOOLS / "soundness.py", out, dem)
        metrics_agree(Path(out) / "roads.geojson")
        polygons_are_valid(Path(out))


def crosses_the_river(seed):
    """Shimada's Oi River lies south of the town; no other water is that far south."""
    with tempfile.TemporaryDirectory() as out:
        machinami("run", "examples/growth/growth.city", "--terrain", DATA / "terrain/shimada_50m.tif", "--centre",
                  "138.176,34.834", "--set", "size=4000", "--seed", seed, "--format", "geojson", "--out", out)
        roads = json.loads((Path(out) / "roads.geojson").read_text("utf-8"))["features"]
        ends = [point for road in roads if road["properties"]["structure"] == "bridge"
                for point in road["geometry"]["coordinates"]]
        assert any(138.155 < lon < 138.2 and lat < 34.8215 for lon, lat, _ in ends), ends


def town_is_whole():
    with tempfile.TemporaryDirectory() as out:
        machinami("run", "examples/town/town.city", "--out", out)
        output(sys.executable, TOOLS / "soundness.py", out, ROOT / "examples/terrain/jacksboro.tif")
        types = [each["properties"]["type"] for each in json.loads((Path(out) / "buildings.geojson").read_text())["features"]]
        assert len(types) >= 3000 and {"house", "apartment", "factory", "office", "departmentStore"} <= set(types)
        assert (Path(out) / "city.glb").stat().st_size < 100e6
        polygons_are_valid(Path(out))
        carries_traffic(Path(out) / "city.citymodel")
        output("node", ROOT / ".ci/validate_glb.js", Path(out) / "city.glb")


def polygons_are_valid(out):
    for layer in out.glob("*.geojson"):
        features = json.loads(layer.read_text("utf-8"))["features"]
        assert [each["properties"] for each in features if not shape(each["geometry"]).is_valid] == [], layer


def survey_gaps_are_named(dem, expected):
    with tempfile.TemporaryDirectory() as out:
        machinami("run", CASES / "elevation/t.city", "--terrain", dem, "--format", "model", "--out", out)
        codes = [each["code"] for each in json.loads((Path(out) / "report.json").read_text())["warnings"]]
        assert ("terrain-gap" in codes) == expected, codes


def carries_traffic(model):
    """An hour with 5,000 people and 2,000 cars."""
    machinami("simulate", model, "--out", model.parent)
    traffic = json.loads((model.parent / "traffic.json").read_text())
    assert traffic["departed"] == traffic["arrived"] + traffic["underway"] > 6500, traffic
    assert traffic["collisions"] == traffic["stuck"] == 0, traffic


def glb_is_valid(example):
    with tempfile.TemporaryDirectory() as out:
        machinami("run", example, "--format", "glb", "--out", out)
        output("node", ROOT / ".ci/validate_glb.js", Path(out) / "city.glb")


def launcher_refuses(code, *arguments):
    done = subprocess.run([ROOT / "machinami", *arguments], capture_output=True, text=True, cwd=tempfile.gettempdir())
    assert (done.returncode, done.stdout, len(done.stderr.splitlines())) == (int(code), "", 1), done


dems = sorted([*DATA.glob("terrain/*.tif"), *DATA.glob("towns/*/dem.tif")])
checks = [partial(info_agrees, row) for row in rows((DATA / "expected.tsv").read_text("utf-8"))]
checks += [partial(network_agrees, row) for row in rows((DATA / "networks.tsv").read_text("utf-8"))]
checks += [partial(real_town_works, town) for town in ("omaezaki", "monaco", "andorra")]
checks += [partial(is_sound, "arterials", dem) for dem in dems]
checks += [partial(is_sound, "growth", dem, "--set", "size=4000") for dem in dems[::2]]
checks += [partial(is_sound, example, DATA / "terrain/shimoda_50m.tif") for example in ("grid", "radial", "hilltown")]
checks += [partial(is_sound, "town", dem) for dem in dems[1::2]]
checks += [partial(town_is_whole), partial(glb_is_valid, "examples/buildings/types.city")]
checks += [partial(survey_gaps_are_named, DATA / "real/odawara/dem.tif", True),
           partial(survey_gaps_are_named, DATA / "real/kisarazu/dem.tif", False)]
checks += [partial(crosses_the_river, seed) for seed in (1, 2)]
checks += [partial(launcher_refuses, "1", "run", "街 none.city"), partial(launcher_refuses, "2", "run", "-debug"),
           partial(launcher_refuses, "1", "run", ROOT / "examples/arterials/arterials.city", "--out", tempfile.gettempdir(),
                   "--terrain", DATA / "terrain/shimoda_50m.tif", "--centre", "138.96,34.65")]
assert dems, f"no terrains in {DATA}"
check_all(checks)
