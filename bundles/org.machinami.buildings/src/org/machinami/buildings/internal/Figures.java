package org.machinami.buildings.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

import org.machinami.core.GenerationContext;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Table;
import org.machinami.core.io.TriangleModel;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Figure;

/** The ready-made shapes of a table's rows. Each is read once, and joins the city when a building first uses it. */
final class Figures {
    private final City city;
    private final Map<String, Shape> byPath = new HashMap<>();

    /** A figure with its extent. */
    record Shape(Figure figure, double width, double depth, double height) {
    }

    Figures(GenerationContext context, List<Table.Row> types) {
        city = context.city();
        for (Table.Row type : types) {
            for (Table.Entry entry : type.cell(BuildingWords.MODEL)) {
                byPath.computeIfAbsent(entry.text(), path -> shape(context.read(Path.of(path), TriangleModel.class),
                        Path.of(path), entry.location()));
            }
        }
    }

    Optional<Shape> of(Table.Row type) {
        return type.cell(BuildingWords.MODEL).stream().findFirst()
                .map(entry -> Objects.requireNonNull(byPath.get(entry.text())));
    }

    void admit(Figure figure) {
        if (figure.eContainer() == null) {
            figure.setId("f" + city.getFigures().size());
            city.getFigures().add(figure);
        }
    }

    private static Shape shape(TriangleModel model, Path file, Location cell) {
        float[] corners = model.triangles().clone();
        double[] sizes = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            int first = axis;
            DoubleSummaryStatistics range = IntStream.range(0, corners.length / 3)
                    .mapToDouble(i -> corners[3 * i + first]).summaryStatistics();
            sizes[axis] = range.getMax() - range.getMin();
            for (int i = axis; i < corners.length; i += 3) {
                corners[i] -= (float) (axis == 2 ? range.getMin() : range.getMin() + sizes[axis] / 2);
            }
        }
        if (!Arrays.stream(sizes).allMatch(size -> size > 0 && Double.isFinite(size))) {
            throw new InputException("bad-model", cell, file + " has no width, depth or height; use a solid model");
        }
        Figure figure = CityFactory.eINSTANCE.createFigure();
        figure.setName(String.valueOf(file.getFileName()));
        figure.setTriangles(corners);
        float[] colours = new float[model.colours().length];
        for (int i = 0; i < colours.length; i++) {
            colours[i] = model.colours()[i];
        }
        figure.setColours(colours);
        return new Shape(figure, sizes[0], sizes[1], sizes[2]);
    }
}
