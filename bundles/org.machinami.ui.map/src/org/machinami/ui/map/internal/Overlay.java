package org.machinami.ui.map.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.machinami.dsl.internal.Program;
import org.machinami.geometry.Point;
import org.machinami.lsystem.RuleException;
import org.machinami.map.Viewport;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.Link;
import org.machinami.ui.internal.Shown;

/** What the rules sense, drawn over the map. */
enum Overlay {
    EASE("Ease Vectors", "ease(i) in eight directions: green for 1, blue for more; a red dot if all are closed"),
    ROAD_FIELDS("Road Fields", "the field of the symbol that laid each road"),
    DEVELOPMENT("Development Field", "farField: half the colour at 1");

    private static final int DIRECTIONS = 8;
    /** Pixels between stars at least, and between samples of a field. */
    private static final int STAR = 26;
    private static final int SAMPLE = 6;
    private static final Color FIELD = new Color(0x2078C8);
    private static final int HEAT = 0xC81E78;

    private final String label;
    private final String key;

    Overlay(String label, String key) {
        this.label = label;
        this.key = key;
    }

    String label() {
        return label;
    }

    /** @return a line for the legend: what it shows, or why it shows nothing */
    String paint(Graphics2D graphics, Viewport view, Shown shown, int year) {
        if (this == ROAD_FIELDS) {
            return fields(graphics, view, History.standing(shown.city().getLinks(), year)) ? key
                    : "no road fields: they are known only for a city that is generated here";
        }
        String name = this == EASE ? "ease" : "farField";
        ModelSenses senses = new ModelSenses(shown.city(), year);
        Optional<Program.Probed> formula = shown.generation().flatMap(generation -> generation.program()
                .probe(name, this == EASE ? IntStream.range(0, DIRECTIONS).mapToObj(i -> List.of((double) i)).toList()
                : List.of(List.of()), generation.adjustments(), senses));
        try {
            formula.ifPresent(probed -> {
                Function<Point, double[]> values = place -> {
                    senses.moveTo(place);
                    probed.bound().moveTo(0);
                    return probed.values().stream().mapToDouble(DoubleSupplier::getAsDouble).toArray();
                };
                if (this == EASE) {
                    stars(graphics, view, new Ground(shown.city().getTerrain()), values);
                } else {
                    heat(graphics, view, values);
                }
            });
        } catch (RuleException e) {
            return name + ": " + e.getMessage();
        }
        return formula.isPresent() ? key : "these rules have no " + name + " that the map can work out";
    }

    /** As one sheet of colour, so that fields that overlap get no darker. */
    private static boolean fields(Graphics2D graphics, Viewport view, List<Link> links) {
        BufferedImage sheet = new BufferedImage(view.width(), view.height(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = sheet.createGraphics();
        pen.setColor(new Color(0x48000000 | FIELD.getRGB() & 0xFFFFFF, true));
        pen.setComposite(java.awt.AlphaComposite.Src);
        links.forEach(link -> {
            pen.setStroke(new BasicStroke((float) (2 * link.getField() / view.metresPerPixel()), BasicStroke.CAP_ROUND,
                    BasicStroke.JOIN_ROUND));
            pen.draw(line(link, view));
        });
        pen.dispose();
        graphics.drawImage(sheet, 0, 0, null);
        return links.stream().anyMatch(link -> link.getField() > 0);
    }

    static Line2D line(Link link, Viewport view) {
        return new Line2D.Double(view.left(link.getFrom().getX()), view.top(link.getFrom().getY()),
                view.left(link.getTo().getX()), view.top(link.getTo().getY()));
    }

    private static void stars(Graphics2D graphics, Viewport view, Ground ground, Function<Point, double[]> ease) {
        int stride = (int) Math.ceil(STAR * view.metresPerPixel() / ground.cellSize());
        double unit = Math.min(STAR, stride * ground.cellSize() / view.metresPerPixel() / 3.2);
        graphics.setStroke(new BasicStroke(1.2f));
        for (int row = ground.row(view.y(view.height())) / stride
                * stride; row <= ground.row(view.y(0)); row += stride) {
            for (int column = ground.column(view.x(0)) / stride
                    * stride; column <= ground.column(view.x(view.width())); column += stride) {
                double[] lengths = ground.isWater(column, row) ? new double[0]
                        : ease.apply(new Point(ground.x(column), ground.y(row)));
                double x = view.left(ground.x(column));
                double y = view.top(ground.y(row));
                for (int i = 0; i < lengths.length; i++) {
                    double length = unit * Math.min(1.6, lengths[i]);
                    graphics.setColor(lengths[i] > 1 ? new Color(0x1450C8) : new Color(0x0A6432));
                    graphics.draw(new Line2D.Double(x, y, x + length * StrictMath.cos(i * Math.PI / 4),
                            y - length * StrictMath.sin(i * Math.PI / 4)));
                }
                if (lengths.length > 0 && Arrays.stream(lengths).allMatch(length -> length == 0)) {
                    graphics.setColor(new Color(0xC82828));
                    graphics.fill(new Ellipse2D.Double(x - 2, y - 2, 4, 4));
                }
            }
        }
    }

    private static void heat(Graphics2D graphics, Viewport view, Function<Point, double[]> field) {
        BufferedImage sheet = new BufferedImage(view.width() / SAMPLE + 1, view.height() / SAMPLE + 1,
                BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < sheet.getHeight(); y++) {
            for (int x = 0; x < sheet.getWidth(); x++) {
                double value = Math.max(0,
                        field.apply(new Point(view.x((x + 0.5) * SAMPLE), view.y((y + 0.5) * SAMPLE)))[0]);
                sheet.setRGB(x, y, (int) (190 * value / (value + 1)) << 24 | HEAT);
            }
        }
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(sheet, 0, 0, sheet.getWidth() * SAMPLE, sheet.getHeight() * SAMPLE, null);
    }
}
