package org.machinami.ui.gl.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.machinami.core.Buildings;
import org.machinami.edit.Places;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.model.Ground;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;
import org.machinami.model.city.Link;
import org.machinami.scene.Vector;
import org.machinami.ui.gl.internal.render.Camera;
import org.machinami.ui.gl.internal.render.Mark;

/** Where the camera gets to in a city: never under the ground, and on foot never through a wall. */
record CameraLimits(Places places) {
    static final double EYE_HEIGHT = 1.7;

    /** Metres up or down that a walker can step onto a road. */
    private static final double STEP = 1.5;
    private static final double ELBOW_ROOM = 0.6;
    private static final double NEAREST = 3;
    private static final double OVERVIEW_HEADING = Math.toRadians(100);
    private static final double OVERVIEW_PITCH = Math.toRadians(-30);

    private Ground ground() {
        return new Ground(places.city().getTerrain());
    }

    private static Point plan(Vector place) {
        return new Point(place.x(), place.y());
    }

    private Vector onGround(double x, double y) {
        return new Vector(x, y, ground().heightAt(x, y));
    }

    double altitude(Camera camera) {
        return camera.eye().z() - ground().heightAt(camera.eye().x(), camera.eye().y());
    }

    /** Of the buildings of all years or, if there are none, of the roads or the terrain. */
    Camera overview() {
        City city = places.city();
        List<Vector> points = city.getBuildings().stream().map(each -> onGround(each.getX(), each.getY())).toList();
        if (points.isEmpty()) {
            points = city.getNodes().stream().map(node -> onGround(node.getX(), node.getY())).toList();
        }
        if (points.isEmpty()) {
            points = List.of(onGround(ground().west(), ground().south()), onGround(ground().east(), ground().north()));
        }
        Vector middle = middle(points);
        double spread = Math.sqrt(points.stream().mapToDouble(point -> point.minus(middle).dot(point.minus(middle)))
                .average().orElse(0));
        return aloft(Camera.facing(onGround(middle.x(), middle.y()), OVERVIEW_HEADING, OVERVIEW_PITCH,
                100 + 2.6 * spread));
    }

    private static Vector middle(List<Vector> points) {
        return points.stream().reduce(new Vector(0, 0, 0), Vector::plus).times(1.0 / points.size());
    }

    /** So that all the points are in the picture. */
    Camera framing(double heading, double pitch, List<Vector> points) {
        Vector middle = middle(points);
        double radius = points.stream().mapToDouble(point -> point.minus(middle).length()).max().orElse(0);
        return aloft(Camera.facing(middle, heading, pitch, 15 + 1.3 * radius / StrictMath.sin(Camera.FIELD / 2)));
    }

    private Camera aloft(Camera camera) {
        return camera.at(camera.eye().plus(Vector.UP.times(Math.max(0, EYE_HEIGHT - altitude(camera)))));
    }

    /** Turns by radians to the left and up: about the target in orbit, and otherwise on the spot. */
    Camera turn(Camera camera, CameraMode gait, double left, double up) {
        if (gait != CameraMode.ORBIT) {
            return new Camera(camera.eye(), camera.heading() + left, camera.pitch() + up, camera.distance());
        }
        Camera turned = Camera.facing(camera.target(), camera.heading() + left, camera.pitch() + up, camera.distance());
        return altitude(turned) < EYE_HEIGHT && up > 0 ? turn(camera, gait, left, 0) : aloft(turned);
    }

    /** Scales the distance to a point, which stays where it is in the picture. */
    Camera zoom(Camera camera, Vector point, double factor) {
        double widest = 3 * Math.max(ground().east() - ground().west(), ground().north() - ground().south());
        Vector offset = camera.eye().minus(point);
        double scale = Math.max(Math.min(1, NEAREST / offset.length()), Math.min(Math.max(1, widest / offset.length()),
                factor));
        return aloft(new Camera(point.plus(offset.times(scale)), camera.heading(), camera.pitch(),
                Math.max(NEAREST, offset.times(-scale).dot(camera.forward()))));
    }

    /** @param way metres to the right, ahead and up */
    Camera go(Camera camera, CameraMode gait, Vector way) {
        Vector step = camera.right().times(way.x()).plus((gait == CameraMode.FLY ? camera.forward() : camera.ahead())
                .times(way.y()));
        if (gait != CameraMode.WALK) {
            return aloft(camera.at(camera.eye().plus(step).plus(Vector.UP.times(way.z()))));
        }
        Camera walker = camera;
        int strides = (int) Math.ceil(step.length() / ELBOW_ROOM);
        for (int i = 0; i < strides; i++) {
            Vector eye = walker.eye().plus(step.times(1.0 / strides));
            Point front = plan(eye.plus(step.unit().times(ELBOW_ROOM)));
            double feet = eye.z() - EYE_HEIGHT;
            OptionalDouble road = places.linksAt(plan(eye), 0).mapToDouble(link -> Places.height(link, plan(eye)))
                    .filter(z -> Math.abs(z - feet) < STEP).findFirst();
            boolean walled = places.buildingAt(front).isPresent() && places.buildingAt(plan(walker.eye())).isEmpty();
            if (road.isEmpty() && (walled || !isOpen(eye, feet))) {
                break;
            }
            walker = walker.at(new Vector(eye.x(), eye.y(), road.orElse(onGround(eye.x(), eye.y()).z()) + EYE_HEIGHT));
        }
        return walker;
    }

    /** Dry land that is not far below a bridge or above a tunnel. */
    private boolean isOpen(Vector eye, double feet) {
        return ground().contains(eye.x(), eye.y()) && !ground().isWaterAt(eye.x(), eye.y())
                && Math.abs(ground().heightAt(eye.x(), eye.y()) - feet) < 3 * STEP;
    }

    /** On the road that is nearest to what the camera looks at, in a lane and facing along it. */
    Camera alight(Camera camera) {
        Point place = plan(altitude(camera) < 10 * EYE_HEIGHT ? camera.eye() : camera.target());
        return places.linksAt(place, Double.POSITIVE_INFINITY).findFirst().map(link -> {
            Segment line = Places.line(link);
            double heading = line.heading() + (StrictMath.cos(line.heading() - camera.heading()) < 0 ? Math.PI : 0);
            Point spot = line.nearest(place).moved(heading + Math.PI / 2, (places.city().isDriveOnLeft() ? 1 : -1)
                    * link.getWidth() / 5);
            return new Camera(new Vector(spot.x(), spot.y(), Places.height(link, spot) + EYE_HEIGHT), heading, 0, 40);
        }).orElseGet(() -> new Camera(onGround(place.x(), place.y()).plus(Vector.UP.times(EYE_HEIGHT)),
                camera.heading(), 0, 40));
    }

    /** Its outline where it stands; a building's is a box. */
    Mark mark(Element element) {
        List<List<Vector>> rings = new ArrayList<>();
        for (double[] ring : Places.outline(element).rings()) {
            List<Point> corners = IntStream.range(0, ring.length / 2)
                    .mapToObj(i -> new Point(ring[2 * i], ring[2 * i + 1])).toList();
            List<Vector> base = corners.stream().map(at -> new Vector(at.x(), at.y(), baseHeight(element, at)))
                    .toList();
            rings.add(base);
            if (element instanceof Building building) {
                Vector up = Vector.UP.times(Buildings.height(building));
                rings.add(base.stream().map(up::plus).toList());
                base.forEach(corner -> rings.add(List.of(corner, corner.plus(up))));
            }
        }
        return new Mark(rings);
    }

    private double baseHeight(Element element, Point at) {
        if (element instanceof Link link) {
            return Places.height(link, at);
        }
        return element instanceof Building building ? building.getLevel() : ground().heightAt(at.x(), at.y());
    }
}
