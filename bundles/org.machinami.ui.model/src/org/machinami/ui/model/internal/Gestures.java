package org.machinami.ui.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.action.IAction;
import org.machinami.edit.Change;
import org.machinami.edit.EditKind;
import org.machinami.edit.Places;
import org.machinami.geometry.Point;
import org.machinami.model.city.RoadClass;
import org.machinami.ui.shared.Editing;

/** Turns presses and drags on the map into changes. Places snap to nodes, and then to roads. */
final class Gestures implements Editing {
    private static final int CIRCLE = 36;

    private final Supplier<Places> places;
    private final Consumer<Change> maker;
    private final Map<String, IAction> actions;
    private final List<Point> corners = new ArrayList<>();
    private Tool tool = Tool.SELECT;
    private RoadClass roadClass = RoadClass.ACCESS;
    private double radius = 150;
    private double rise = 5;
    private Optional<Point> pointer = Optional.empty();

    Gestures(Supplier<Places> places, Consumer<Change> maker, Map<String, IAction> actions) {
        this.places = places;
        this.maker = maker;
        this.actions = actions;
    }

    void setTool(Tool newTool) {
        tool = newTool;
        finish(false);
    }

    void setRoadClass(RoadClass newClass) {
        roadClass = newClass;
    }

    void setBrush(double newRadius, double newRise) {
        radius = newRadius;
        rise = newRise;
    }

    @Override
    public void make(Change change) {
        maker.accept(change);
    }

    @Override
    public Map<String, IAction> actions() {
        return actions;
    }

    private Optional<Point> onNode(Point place, double slack) {
        return places.get().nodeAt(place, slack).map(Places::point);
    }

    private Optional<Point> onRoad(Point place, double slack) {
        return places.get().linksAt(place, slack).findFirst().map(link -> Places.line(link).nearest(place));
    }

    @Override
    public void hover(Point place, double slack) {
        pointer = switch (tool) {
            case SELECT -> Optional.empty();
            case ROAD -> onNode(place, slack).or(() -> onRoad(place, slack)).or(() -> Optional.of(place));
            case MOVE -> corners.isEmpty() ? onNode(place, slack) : Optional.of(place);
            case SPLIT -> onRoad(place, slack);
            default -> Optional.of(place);
        };
    }

    @Override
    public boolean press(Point place, double slack) {
        hover(place, slack);
        if (tool == Tool.MOVE) {
            pointer.ifPresent(corners::add);
        }
        return pointer.isPresent();
    }

    @Override
    public void release(Point place, double slack) {
        hover(place, slack);
        pointer.ifPresent(at -> {
            boolean isNew = corners.isEmpty() || corners.get(corners.size() - 1).distance(at) > slack / 3;
            switch (tool) {
                case MOVE -> {
                    Point from = corners.remove(0);
                    if (isNew) {
                        make(Change.of(EditKind.MOVE, List.of(from, at), Map.of()));
                    }
                }
                case SPLIT -> make(Change.of(EditKind.SPLIT, List.of(at), Map.of()));
                case CENTRE -> make(Change.of(EditKind.ADD_CENTRE, List.of(at), Map.of()));
                case RAISE, LOWER -> make(Change.of(EditKind.RAISE, List.of(at), Map.of("by", tool == Tool.RAISE ? rise
                        : -rise, "radius", radius)));
                default -> corners.addAll(isNew ? List.of(at) : List.of());
            }
        });
    }

    @Override
    public void finish(boolean keep) {
        List<Point> drawn = List.copyOf(corners);
        corners.clear();
        pointer = Optional.empty();
        if (keep && drawn.size() > 1) {
            make(tool == Tool.ROAD ? Change.of(EditKind.ROAD, drawn, Map.of("class", roadClass.getLiteral(), "year",
                    (double) places.get().year())) : Change.of(EditKind.ADD_ZONE, drawn, Map.of()));
        }
    }

    @Override
    public List<List<Point>> sketch() {
        return pointer.map(at -> switch (tool) {
            case RAISE, LOWER -> List.of(IntStream.rangeClosed(0, CIRCLE)
                    .mapToObj(i -> at.moved(2 * Math.PI * i / CIRCLE, radius)).toList());
            case MOVE -> Stream.concat(corners.stream().flatMap(from -> arms(from, at)), Stream.of(List.of(at)))
                    .toList();
            default -> List.of(Stream.of(corners, List.of(at), tool == Tool.ZONE ? corners.stream().limit(1).toList()
                    : List.<Point>of()).flatMap(List::stream).toList(), List.of(at));
        }).orElse(List.of());
    }

    private Stream<List<Point>> arms(Point from, Point to) {
        return places.get().linksAt(from, 0).map(Places::line).filter(line -> line.from().equals(from) || line.to()
                .equals(from)).map(line -> List.of(line.from().equals(from) ? line.to() : line.from(), to));
    }
}
