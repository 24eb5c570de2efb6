package org.machinami.io.gis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;

import org.locationtech.jts.geom.Envelope;
import org.machinami.core.Buildings;
import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.model.Blocks;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.Road;
import org.machinami.model.city.Block;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.RoadClass;
import org.machinami.model.city.Structure;
import org.machinami.text.Json;
import org.machinami.text.Xml;

/** Writes {@code map.svg}: a group for each layer, in the city's metres with y turned down. */
public final class SvgExporter implements Exporter {
    private static final int PIXELS = 1600;
    private static final Map<RoadClass, String> COLOURS = Map.of(RoadClass.ARTERIAL, "#ea6236", RoadClass.DISTRICT,
            "#e8b92e", RoadClass.ACCESS, "#8b8f96");

    @Override
    public void export(City city, ExportFolder folder) {
        Ground ground = new Ground(city.getTerrain());
        Envelope whole = new Envelope(ground.west(), ground.east(), ground.south(), ground.north());
        Envelope town = new Envelope();
        city.getNodes().forEach(node -> town.expandToInclude(node.getX(), node.getY()));
        town.expandBy(50 + town.maxExtent() / 30);
        Envelope box = town.intersects(whole) ? town.intersection(whole) : whole;
        int year = city.getLastYear();
        Xml.save(folder, "map.svg", xml -> {
            xml.open("svg", "xmlns", "http://www.w3.org/2000/svg", "width", PIXELS, "height",
                    Math.round(PIXELS * box.getHeight() / box.getWidth()), "viewBox",
                    point(box.getMinX(), box.getMaxY()) + " " + point(box.getWidth(), -box.getHeight()));
            xml.open("title").close(city.getName());
            xml.empty("path", "id", "land", "fill", "#f6f5ef", "d",
                    rings(new double[][] {{ground.west(), ground.south(), ground.east(), ground.south(), ground.east(),
                            ground.north(), ground.west(), ground.north()}}));
            xml.empty("path", "id", "water", "fill", "#b5d5ea", "d", water(ground));
            xml.open("g", "id", "blocks", "fill", "#e7e3d6", "fill-rule", "evenodd");
            for (Block block : History.standing(city.getBlocks(), year)) {
                xml.empty("path", "id", block.getId(), "d", rings(Blocks.rings(block)));
            }
            xml.close().open("g", "id", "buildings", "fill", "#55504b");
            for (Building building : History.standing(city.getBuildings(), year)) {
                xml.empty("path", "id", building.getId(), "class", building.getType(), "d",
                        rings(Buildings.footprint(building).rings()));
            }
            xml.close();
            roads(xml, Road.of(city));
            xml.open("text", "x", Json.rounded(box.getMaxX() - box.getWidth() / 200, 2), "y",
                    Json.rounded(-box.getMinY() - box.getWidth() / 200, 2), "text-anchor", "end", "font-family",
                    "sans-serif", "font-size", Json.rounded(box.getWidth() / 110, 2))
                    .close(Objects.toString(city.getTerrain().getCredit(), "")).close();
        });
    }

    private static void roads(Xml xml, List<Road> roads) throws XMLStreamException {
        for (RoadClass roadClass : List.of(RoadClass.ACCESS, RoadClass.DISTRICT, RoadClass.ARTERIAL)) {
            xml.open("g", "id", roadClass.getLiteral(), "fill", "none", "stroke", COLOURS.getOrDefault(roadClass, ""),
                    "stroke-linecap", "round", "stroke-linejoin", "round");
            for (Road road : roads.stream().filter(each -> each.first().getRoadClass() == roadClass).toList()) {
                Link link = road.first();
                xml.empty("path", "id", link.getId(), "class", link.getStructure().getLiteral(), "stroke-width",
                        Json.rounded(link.getWidth(), 2), "opacity",
                        link.getStructure() == Structure.TUNNEL ? "0.35" : "1", "d",
                        road.nodes().stream().map(node -> point(node.getX(), node.getY()))
                                .collect(Collectors.joining(" L", "M", "")));
            }
            xml.close();
        }
    }

    /** A rectangle for each run of cells in a row. */
    private static String water(Ground ground) {
        StringBuilder path = new StringBuilder();
        double half = ground.cellSize() / 2;
        for (int row = 0; row < ground.rows(); row++) {
            int first = 0;
            for (int column = 0; column <= ground.columns(); column++) {
                if (column == ground.columns() || !ground.isWater(column, row)) {
                    double west = ground.x(first) - half;
                    double east = ground.x(column) - half;
                    double y = ground.y(row);
                    path.append(column == first ? ""
                            : rings(new double[][] {{west, y - half, east, y - half, east, y + half, west, y + half}}));
                    first = column + 1;
                }
            }
        }
        return path.toString();
    }

    private static String rings(double[][] rings) {
        return Arrays
                .stream(rings).map(ring -> IntStream.range(0, ring.length / 2)
                        .mapToObj(i -> point(ring[2 * i], ring[2 * i + 1])).collect(Collectors.joining(" L", "M", "Z")))
                .collect(Collectors.joining());
    }

    private static String point(double x, double y) {
        return Json.rounded(x, 2) + " " + Json.rounded(-y, 2);
    }
}
