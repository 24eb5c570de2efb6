#!/usr/bin/python3
"""Writes the sample GeoTIFFs with GDAL, a writer that shares nothing with the reader under test.

Each is 70 x 50 cells. Cell n, counted from the north-west, is (n * n mod 997) - 100 metres high; cell 3 is nodata.
"""
import os

import numpy
from osgeo import gdal, osr

os.chdir(os.path.dirname(os.path.abspath(__file__)))
HEIGHTS = (numpy.arange(3500) ** 2 % 997 - 100.0).reshape(50, 70)
NORTH_UP = (500000, 30, 0, 4000000, 0, -20)


def write(name, kind, options="", nodata=-9999, crs="EPSG:32654", transform=NORTH_UP, scale=1, offset=0, point=False):
    grid = gdal.GetDriverByName("GTiff").Create(name + ".tif", 70, 50, 1, gdal.GetDataTypeByName(kind), options.split())
    grid.SetGeoTransform(transform)
    system = osr.SpatialReference()
    system.SetFromUserInput(crs)
    grid.SetSpatialRef(system)
    if point:
        grid.SetMetadataItem("AREA_OR_POINT", "Point")
    band = grid.GetRasterBand(1)
    values = (HEIGHTS - offset) / scale
    values[0, 3] = nodata
    band.SetNoDataValue(nodata)
    if offset:
        band.SetScale(scale)
        band.SetOffset(offset)
    band.WriteArray(values[::-1] if transform[5] > 0 else values)


SMALL = "COMPRESS=DEFLATE"
write("int16-plain", "Int16")
write("int16-lzw-predictor2", "Int16", "COMPRESS=LZW PREDICTOR=2 BLOCKYSIZE=16")
write("int32-packbits-bigendian", "Int32", "COMPRESS=PACKBITS ENDIANNESS=BIG")
write("uint16-scaled", "UInt16", SMALL, nodata=65535, scale=0.5, offset=-200)
write("float32-tiles-predictor3", "Float32", SMALL + " PREDICTOR=3 TILED=YES BLOCKXSIZE=32 BLOCKYSIZE=32", float("nan"))
write("float32-lzw-bigtiff", "Float32", "COMPRESS=LZW BIGTIFF=YES BLOCKYSIZE=50", nodata=-3.4e38)
write("float64-point", "Float64", SMALL + " PREDICTOR=3", point=True)
write("south-up", "Int16", SMALL, transform=(500000, 30, 0, 3999000, 0, 20))
write("feet", "Float32", SMALL, crs="EPSG:2285+6360", scale=1200 / 3937)
write("own-projection", "Int16", SMALL, crs="+proj=tmerc +lon_0=140.25 +k=0.9999 +x_0=500000 +datum=WGS84")
write("rotated", "Int16", SMALL, transform=(500000, 30, 1, 4000000, 1, -20))
write("zstd", "Int16", "COMPRESS=ZSTD")
