"""Exports one town in every format, and has other programs read each and set it against the source terrain.

usage: check_exports.py FOLDER      the folder holds data/
"""
import json
import math
import re
import statistics
import sys
import tempfile
from collections import Counter
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import networkx
from osgeo import gdal, ogr, osr
from shapely import wkt

from product import ROOT, check_all, machinami, output

DEM = Path(sys.argv[1]) / "data/terrain/ina_50m.tif"
CREDIT = "<b>測量 & \"Co\"</b>"


def sampler(path, code=4326):
    """Heights of a raster at places in some system, from the cell that holds each."""
    grid = gdal.Open(str(path))
    heights, (west, width, _, north, _, height) = grid.ReadAsArray(), grid.GetGeoTransform()
    source, target = osr.SpatialReference(), osr.SpatialReference()
    source.ImportFromEPSG(code)
    target.SetFromUserInput(grid.GetProjection() or path.with_suffix(".prj").read_text())
    for system in (source, target):
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    transform = osr.CoordinateTransformation(source, target)

    def at(x, y):
        east, up, _ = transform.TransformPoint(x, y)
        return float(heights[int((up - north) / height), int((east - west) / width)])
    return at


def lie_on(path, points, within, code=4326):
    at = sampler(path, code)
    off = statistics.median(abs(at(x, y) - z) for x, y, z in points)
    assert off < within, (path.name, off)


def features(name):
    return json.loads((OUT / f"{name}.geojson").read_text("utf-8"))["features"]


def road_points():
    return [point for road in features("roads") for point in road["geometry"]["coordinates"]]


def geopackage():
    output(sys.executable, "-m", "osgeo_utils.samples.validate_gpkg", OUT / "city.gpkg")
    package = ogr.Open(str(OUT / "city.gpkg"))
    for name in ("roads", "blocks", "lots", "buildings"):
        answer = package.ExecuteSQL(f"SELECT SUM(ST_IsValid(geom)) FROM {name}")
        assert answer.GetNextFeature().GetField(0) == len(features(name)), name
        package.ReleaseResultSet(answer)
    lie_on(DEM, [point for road in package.GetLayer("roads") for point in road.geometry().GetPoints()], 1)


def cityjson():
    city = json.loads((OUT / "city.city.json").read_text("utf-8"))
    jsonschema.Draft202012Validator(json.loads((ROOT / ".ci/cityjson.schema.json").read_text())).validate(city)
    transform = city["transform"]
    points = [[v * s + t for v, s, t in zip(each, transform["scale"], transform["translate"])] for each in city["vertices"]]
    solids = [each["geometry"][0]["boundaries"][0] for each in city["CityObjects"].values() if each["type"] == "Building"]
    assert len(solids) == len(features("buildings"))
    for solid in solids:
        sides = Counter((ring[i - 1], ring[i]) for face in solid for ring in face for i in range(len(ring)))
        assert all(count == 1 and sides[b, a] == 1 for (a, b), count in sides.items()), "a solid is not closed"
    lie_on(DEM, [points[solid[0][0][0]] for solid in solids], 2, int(city["metadata"]["referenceSystem"].split("/")[-1]))


def graphml():
    graph = networkx.read_graphml(OUT / "roads.graphml", node_type=int, force_multigraph=True)
    assert graph.number_of_edges() == 2 * len(features("roads")) and networkx.is_strongly_connected(graph)
    for start, _, edge in graph.edges(data=True):
        assert wkt.loads(edge["geometry"]).coords[0] == (float(graph.nodes[start]["x"]), float(graph.nodes[start]["y"]))
    lie_on(DEM, [[float(node[key]) for key in ("x", "y", "elevation")] for node in graph.nodes.values()], 1)


def osm():
    output("osmium", "check-refs", OUT / "city.osm")
    read = json.loads(output("osmium", "export", "-f", "geojson", "--geometry-types=linestring", OUT / "city.osm"))
    roads = [each["geometry"]["coordinates"] for each in read["features"] if "highway" in each["properties"]]
    ours = [each["geometry"]["coordinates"] for each in features("roads")]
    assert len(roads) == len(ours) and all(math.dist(a[0], b[0][:2]) < 1e-7 for a, b in zip(roads, ours))


def svg():
    picture = ElementTree.parse(OUT / "map.svg")
    assert picture.find("{*}text").text == CREDIT
    assert len(picture.find("{*}g[@id='buildings']")) == len(features("buildings"))


def terrain():
    lie_on(OUT / "terrain.tif", road_points(), 0.15)
    source, graded, grey = sampler(DEM), sampler(OUT / "terrain.tif"), sampler(OUT / "terrain.png")
    low, high = map(float, gdal.Open(str(OUT / "terrain.png")).GetMetadata()["Heights"].split(","))
    assert statistics.median(abs(graded(x, y) - source(x, y)) for x, y, _ in road_points()) < 1
    assert statistics.median(abs(low + grey(x, y) / 65535 * (high - low) - graded(x, y)) for x, y, _ in road_points()) < 0.02
    ours = [json.loads(machinami("info", OUT / name, "--json")) for name in ("terrain.tif", "terrain.png")]
    assert len({(each["crs"], each["west"], each["north"]) for each in ours}) == 1, ours


def tiles():
    root = json.loads((OUT / "tileset.json").read_text("utf-8"))["root"]
    uris = [each["content"]["uri"] for tile in root["children"] for each in (tile, *tile.get("children", ()))]
    assert sorted(uris) == sorted(f"tiles/{file.name}" for file in (OUT / "tiles").iterdir())
    for uri in (uris[0], uris[-1]):
        output("node", ROOT / ".ci/validate_glb.js", OUT / uri)
    earth, degrees = osr.SpatialReference(), osr.SpatialReference()
    earth.ImportFromEPSG(4978)
    degrees.ImportFromEPSG(4979)
    x, y, z = root["children"][-1]["boundingVolume"]["box"][:3]
    lat, lon, height = osr.CoordinateTransformation(earth, degrees).TransformPoint(
        *(sum(a * b for a, b in zip(root["transform"][axis::4], (x, y, z, 1))) for axis in range(3)))
    assert abs(height - z) < 0.5
    assert min(math.dist((lon, lat), each["geometry"]["coordinates"][0][0]) for each in features("buildings")) < 0.001


def mesh(name):
    assert int(re.search(r"Faces:\s+(\d+)", output("assimp", "info", OUT / name, "--raw"))[1]) > 10_000


with tempfile.TemporaryDirectory() as folder:
    OUT = Path(folder)
    machinami("run", "examples/town/town.city", "--terrain", DEM, "--set", "size=700", "--set", "terrain.size=2000",
              "--set", f"terrain.credit={CREDIT}", "--out", OUT, "--format",
              "geojson,gpkg,cityjson,graphml,osm,svg,geotiff,heightmap,glb,obj,3dtiles")
    check_all([*map(partial, (geopackage, cityjson, graphml, osm, svg, terrain, tiles)),
               partial(mesh, "city.glb"), partial(mesh, "city.obj")])
