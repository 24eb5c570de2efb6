package org.machinami.map.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;

import org.machinami.map.Viewport;
import org.machinami.model.Ground;
import org.machinami.model.city.Structure;

/** Water, deeper in colour along its shore. The smooth shore cuts corners of land, so it gives way to roads there. */
final class WaterLayer implements Layer {
    private static final int OPEN = 0xC3DCEC;
    private static final int INSHORE = 0x9CC6E2;
    private static final int SHORE = 0x4F88B0;
    private static final float SHORE_WIDTH = 0.7f;
    /** In cells. */
    private static final double INSHORE_WIDTH = 3;
    /** In dots: as good as any distance from the shore. */
    private static final float FAR = 1e4f;

    private final boolean isDry;
    private final Field shore;
    private final Field openness;
    private final List<RoadLine> banks;

    /** @param links of all years, so that the shore is the same in each */
    WaterLayer(Ground ground, List<RoadLine> links) {
        Field sides = Field.of(ground, (column, row) -> ground.isWater(column, row) ? 1 : -1);
        isDry = IntStream.range(0, sides.values().length).noneMatch(i -> sides.values()[i] > 0);
        shore = isDry ? sides : Shoreline.smooth(sides);
        openness = isDry ? sides : shore.generalised(INSHORE_WIDTH * ground.cellSize());
        banks = links.stream().filter(link -> link.structure() == Structure.GROUND && isByWater(link, ground)).toList();
    }

    private static boolean isByWater(RoadLine link, Ground ground) {
        Rectangle2D box = link.bounds();
        double reach = ground.cellSize() + link.width();
        int lastColumn = Math.min(ground.columns(), ground.column(box.getMaxX() + reach));
        int lastRow = Math.min(ground.rows(), ground.row(box.getMaxY() + reach));
        for (int row = Math.max(0, ground.row(box.getMinY() - reach)); row <= lastRow; row++) {
            for (int column = Math.max(0, ground.column(box.getMinX() - reach)); column <= lastColumn; column++) {
                if (ground.isWater(column, row)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public void paint(Canvas canvas) {
        if (isDry) {
            return;
        }
        canvas.inBands(shore, (from, to) -> {
            BicubicSampler scanner = new BicubicSampler(shore, canvas);
            BicubicSampler tints = new BicubicSampler(openness, canvas);
            float[][] rows = new float[2][canvas.width()];
            float[] offshore = new float[canvas.width()];
            float[] open = new float[canvas.width()];
            List<RoadLine> near = banks.stream().filter(link -> reaches(link, canvas, from, to)).toList();
            scanner.scan(from, rows[from % 2]);
            for (int row = from; row < to; row++) {
                scanner.scan(row + 1, rows[(row + 1) % 2]);
                if (measure(scanner, rows[row % 2], rows[(row + 1) % 2], offshore)) {
                    for (RoadLine link : near) {
                        giveWay(link, canvas, row, offshore);
                    }
                    tints.scan(row, open);
                    paintRow(canvas, row, scanner, offshore, open);
                }
            }
        });
    }

    /** Finds how many dots each dot of a row is out from the shore, and whether the row comes near water. */
    private static boolean measure(BicubicSampler scanner, float[] here, float[] next, float[] offshore) {
        boolean wet = false;
        for (int x = scanner.from(); x < scanner.to(); x++) {
            offshore[x] = here[x] < -0.9f ? -FAR : here[x] / (scanner.gradient(here, next, x) + 1 / FAR / FAR);
            wet |= offshore[x] > -FAR;
        }
        return wet;
    }

    /** In metres from the middle of a road: the road itself and a verge. */
    private static double clearance(RoadLine link, Canvas canvas) {
        return link.width() / 2 + 1.5 * canvas.viewport().metresPerPixel();
    }

    private static boolean reaches(RoadLine link, Canvas canvas, int firstRow, int lastRow) {
        double reach = 2 * clearance(link, canvas);
        return link.bounds().getMinY() - reach <= canvas.y(firstRow)
                && link.bounds().getMaxY() + reach >= canvas.y(lastRow);
    }

    private static void giveWay(RoadLine link, Canvas canvas, int row, float[] offshore) {
        if (!reaches(link, canvas, row, row)) {
            return;
        }
        double clearance = clearance(link, canvas);
        int end = canvas.column(link.bounds().getMaxX() + 2 * clearance);
        for (int x = canvas.column(link.bounds().getMinX() - 2 * clearance); x < end; x++) {
            if (offshore[x] > -FAR) {
                double distance = link.distance(canvas.x(x), canvas.y(row));
                offshore[x] = Math.min(offshore[x], (float) ((distance - clearance) / canvas.metresPerDot()));
            }
        }
    }

    private static void paintRow(Canvas canvas, int row, BicubicSampler span, float[] offshore, float[] open) {
        int[] dots = canvas.dots();
        int start = row * canvas.width();
        float reach = (float) (SHORE_WIDTH * canvas.viewport().pixelRatio() / 2 + 0.5);
        for (int x = span.from(); x < span.to(); x++) {
            if (offshore[x] > -reach) {
                int water = Palette.mix(INSHORE, OPEN, Palette.unit(1.01f * open[x]));
                int colour = Palette.mix(dots[start + x], water, Palette.unit(offshore[x] + 0.5f));
                dots[start + x] = Palette.mix(colour, SHORE, Palette.unit(reach - Math.abs(offshore[x])));
            }
        }
    }

    @Override
    public List<Key> keys(Viewport viewport) {
        return isDry ? List.of() : List.of(new Key("Water", graphics -> {
            Rectangle2D box = new Rectangle2D.Double(0, -5, Key.WIDTH, 10);
            graphics.setColor(new Color(Palette.mix(INSHORE, OPEN, 0.5f)));
            graphics.fill(box);
            graphics.setColor(new Color(SHORE));
            graphics.setStroke(new BasicStroke(SHORE_WIDTH));
            graphics.draw(box);
        }));
    }
}
