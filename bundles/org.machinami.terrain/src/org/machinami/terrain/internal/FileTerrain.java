package org.machinami.terrain.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Parameter;
import org.machinami.core.Unit;
import org.machinami.core.io.Areas;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ReadOptions;
import org.machinami.geodata.SeaLevel;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Georeference;
import org.machinami.model.city.Terrain;

/** Real terrain: an elevation file, resampled to square cells in true metres. */
public final class FileTerrain implements Generator {
    private static final Parameter<Path> PATH = Parameter.fileOrFolder("path",
            "The elevation file, or a folder or a zip file of tiles.");
    private static final Parameter<String> CREDIT = Parameter.text("credit", "",
            "Whom maps of this terrain must name.");
    private static final Parameter<Boolean> SEA = Parameter.flag("sea", true,
            "Whether a broad sheet of exactly 0 m is the sea, as it is in SRTM files.");
    private static final Parameter<Double> SIZE = Parameter.quantity("size", Unit.METRE, 0, 0, 200_000,
            "The side of a square to cut from the file; 0 m takes all of it.");
    private static final Parameter<String> AROUND = Parameter.text("around", "",
            "The middle of that square, as \"LON,LAT\"; the middle of the file if empty.");

    private static final Parameter<String> READ = Parameter.text("read", "",
            "What the file cannot say itself, such as \"cell=50 range=0,600\" for a heightmap.");
    private static final Parameter<String> VOIDS = Parameter.text("voids", "auto",
            "What nodata is: all \"water\", all to \"fill\", \"gaps\" to fill what cannot be water, or \"auto\".");
    private static final Parameter<Path> WATER = Parameter.optionalFile("water",
            "Polygons of lakes and rivers that the elevation file does not show.");
    private static final Pattern LON_LAT = Pattern
            .compile("\\s*([-+]?\\d+(?:\\.\\d+)?)\\s*,\\s*([-+]?\\d+(?:\\.\\d+)?)\\s*");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PATH, Grid.CELL, CREDIT, SEA, SIZE, AROUND, READ, VOIDS, WATER, SeaLevel.PARAMETER);
    }

    @Override
    public void generate(GenerationContext context) {
        Point around = around(context);
        ElevationGrid source = context.read(context.get(PATH), ElevationGrid.class,
                ReadOptions.parse(context.get(READ), context.location()).within(around, context.get(SIZE)));
        Point place;
        TerrainPlane frame;
        try {
            place = around == null ? Extent.of(source).middle() : place(source, around, context);
            frame = TerrainPlane.of(source, place);
        } catch (IllegalArgumentException e) {
            throw new InputException("terrain-crs", Location.of(context.get(PATH)), "its coordinate system cannot be "
                    + "used (" + e.getMessage() + "); correct it, or convert the file to WGS 84 or UTM");
        }
        Extent whole = Extent.inside(source, frame);
        double cell = context.get(Grid.CELL);
        double limit = context.get(SIZE) > 0 ? Math.round(context.get(SIZE) / cell) : Double.POSITIVE_INFINITY;
        Grid grid = Grid.of(Math.min(limit, Extent.cellsIn(whole.width(), cell)),
                Math.min(limit, Extent.cellsIn(whole.height(), cell)), cell, context);
        Extent extent = whole.part(frame.fromFile().apply(place), grid);
        Point origin = extent.middle();

        double cellArea = frame.cellArea(source, place);
        WaterWarnings warnings = new WaterWarnings(source, frame, extent, Location.of(context.get(PATH)), context);
        warnings.ofVoids(new Voids(source, cellArea).fill(meaningOfVoids(context)), cellArea);
        Sea sea = sea(source, cellArea, context);
        Terrain terrain = resample(source, sea, new Footprints(source, frame, origin, grid),
                givenWater(frame, origin, grid, context), grid, context);
        if (!SeaLevel.isStated(context.get(SeaLevel.PARAMETER))) {
            warnings.ofZeros(sea.cells());
            warnings.ofSeaFloor(terrain);
        }
        if (!context.get(CREDIT).isBlank()) {
            terrain.setCredit(context.get(CREDIT));
        }
        context.city().setTerrain(terrain);
        if (frame.projection() != null) {
            Georeference reference = CityFactory.eINSTANCE.createGeoreference();
            reference.setProjection(frame.projection());
            reference.setEasting(origin.x());
            reference.setNorthing(origin.y());
            context.city().setGeoreference(reference);
        }
    }

    private static @Nullable Point around(GenerationContext context) {
        Matcher matcher = LON_LAT.matcher(context.get(AROUND));
        if (matcher.matches()) {
            return new Point(Double.parseDouble(matcher.group(1)), Double.parseDouble(matcher.group(2)));
        }
        if (context.get(AROUND).isBlank()) {
            return null;
        }
        throw badPlace(context, "is no place; write longitude and latitude, such as \"138.94,34.68\"");
    }

    /** In the file's coordinates. */
    private static Point place(ElevationGrid source, Point around, GenerationContext context) {
        ElevationGrid.Crs crs = source.crs();
        if (crs == null) {
            throw badPlace(context, "cannot be found, because the file has no coordinate system; leave it out");
        }
        Point place = new Projection(crs.definition(), 0, 0).fromLonLat(around.x(), around.y());
        if (!Extent.of(source).contains(place)) {
            throw badPlace(context, "is outside the file; give a place within it, longitude first");
        }
        return place;
    }

    private static InputException badPlace(GenerationContext context, String fault) {
        return new InputException("terrain-around", context.location(),
                "around = \"" + context.get(AROUND) + "\" " + fault);
    }

    private static Voids.Meaning meaningOfVoids(GenerationContext context) {
        String given = context.get(VOIDS);
        return Arrays.stream(Voids.Meaning.values()).filter(each -> each.name().toLowerCase(Locale.ROOT).equals(given))
                .findFirst().orElseThrow(() -> new InputException("wrong-type", context.location(),
                        "voids cannot be \"" + given + "\"; write \"auto\", \"gaps\", \"fill\" or \"water\""));
    }

    /**
     * Water for which the file has heights.
     *
     * @param level of its surface
     */
    private record Sea(BitSet cells, double level) {
    }

    private static Sea sea(ElevationGrid source, double cellArea, GenerationContext context) {
        double stated = context.get(SeaLevel.PARAMETER);
        BitSet cells = context.get(SEA) ? FlatSea.find(source, cellArea) : new BitSet();
        double level = cells.isEmpty() ? stated : Math.max(0, stated);
        float[] heights = source.heights();
        IntStream.range(0, heights.length).filter(cell -> heights[cell] < stated).forEach(cells::set);
        return new Sea(cells, level);
    }

    private static InputException noLand(Sea sea, GenerationContext context) {
        String cause = "it is all sea at 0 m; if that is level land, set sea = false";
        if (sea.cells().isEmpty()) {
            cause = "every cell lacks data, which means water; use another area or a smaller cell";
        } else if (sea.level() == context.get(SeaLevel.PARAMETER)) {
            cause = "it all lies below seaLevel; lower that, or use another area";
        }
        return new InputException("terrain-no-land", Location.of(context.get(PATH)),
                "the terrain has no land: " + cause);
    }

    private static BitSet givenWater(TerrainPlane frame, Point origin, Grid grid, GenerationContext context) {
        Path file = context.get(WATER);
        String system = frame.projection();
        if (file.equals(Parameter.NO_FILE)) {
            return new BitSet();
        }
        BitSet cells = system == null ? new BitSet() : GivenWater.cells(context.read(file, Areas.class),
                new Projection(system, origin.x(), origin.y()), grid);
        if (cells.isEmpty()) {
            context.warn("zone-outside", Location.of(file),
                    "this water covers no cell of the terrain; check that both are of the same place, and that the "
                            + "terrain has a coordinate system");
        }
        return cells;
    }

    private static Terrain resample(ElevationGrid source, Sea sea, Footprints footprints, BitSet water, Grid grid,
            GenerationContext context) {
        Resampler resampler = Resampler.of(source, sea.cells());
        float[] heights = new float[grid.count()];

        BitSet atSeaLevel = new BitSet();
        for (int row = 0; row < grid.rows(); row++) {
            context.progress((double) row / grid.rows());
            for (int column = 0; column < grid.columns(); column++) {
                Resampler.Sample sample = resampler.sample(footprints.of(column, row));
                heights[row * grid.columns() + column] = (float) sample.height();
                if (sample.water()) {
                    water.set(row * grid.columns() + column);
                    if (sample.sea()) {
                        atSeaLevel.set(row * grid.columns() + column);
                    }
                }
            }
        }
        if (water.cardinality() == grid.count()) {
            throw noLand(sea, context);
        }
        WaterLevels.fill(grid, heights, water);
        atSeaLevel.stream().forEach(cell -> heights[cell] = (float) sea.level());
        return grid.terrain(heights, water);
    }
}
