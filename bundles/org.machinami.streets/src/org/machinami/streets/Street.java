package org.machinami.streets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Frame;
import org.machinami.model.city.Link;

/**
 * Road of one section from the mouth of one junction to that of the next, or to a dead end. Places on it are given by
 * their distance from its start and their offset to the left. It is mitred at its bends, and level across.
 */
public final class Street {
    /** The paper's rectangle outside a junction: metres from the mouth to the ends of the crossing, and to its own. */
    public static final double CROSSING_START = 0.75;
    public static final double CROSSING_END = 3.75;
    public static final double RECTANGLE = 4.5;
    /** Metres from the mouth to the back of the stop line. */
    public static final double STOP_LINE = 6;
    /** In a metre a second. */
    private static final double KILOMETRES_AN_HOUR = 3.6;

    private final Section section;
    private final List<Station> stations = new ArrayList<>();
    private final Control[] controls = {Control.NONE, Control.NONE};

    /**
     * A line across the street.
     *
     * @param left where a metre of offset leads
     * @param link of the piece that follows
     */
    private record Station(double distance, Point point, double z, Point left, Link link) {
    }

    /** @param chain its links in order, each from its start */
    Street(List<Stub> chain, Clusters clusters) {
        section = Section.of(chain.get(0).link());
        double gone = -clusters.setback(chain.get(0));
        for (int i = 0; i < chain.size(); i++) {
            Stub stub = chain.get(i);
            Frame frame = stub.frame();
            Point left = new Point(-frame.sin(), frame.cos());
            double length = stub.line().length();
            double first = clusters.setback(stub);
            double last = length - clusters.setback(stub.reversed());
            if (i > 0) {
                Frame before = chain.get(i - 1).frame();
                double stretch = 1 + before.cos() * frame.cos() + before.sin() * frame.sin();
                add(stub, gone, 0, new Point((left.x() - before.sin()) / stretch, (left.y() + before.cos()) / stretch));
            }
            // Square again just past a mitre, so that it skews nothing else. A bend too slight to see needs neither.
            if (i == 0 || first > 0.05) {
                add(stub, gone, i == 0 ? first : first + 0.05, left);
            }
            if (i == chain.size() - 1 || last < length - 0.05) {
                add(stub, gone, i == chain.size() - 1 ? last : last - 0.05, left);
            }
            gone += length;
        }
    }

    private void add(Stub stub, double gone, double along, Point left) {
        stations.add(new Station(gone + along, stub.frame().point(along, 0), stub.heightAt(along), left, stub.link()));
    }

    /** The side on which traffic comes towards an end: 1 for the street's left and -1 for its right. */
    public static int approachSide(int end, boolean driveOnLeft) {
        return driveOnLeft == (end == 1) ? 1 : -1;
    }

    /** Metres a second. A road without a cross-section has the usual limit of its class. */
    public double speedLimit() {
        Link link = link(0);
        if (link.getSection() != null && link.getSection().getSpeed() > 0) {
            return link.getSection().getSpeed();
        }
        int kilometresAnHour = switch (link.getRoadClass()) {
            case ARTERIAL -> 50;
            case DISTRICT -> 40;
            case ACCESS -> 30;
        };
        return kilometresAnHour / KILOMETRES_AN_HOUR;
    }

    public Section section() {
        return section;
    }

    public double length() {
        return stations.get(stations.size() - 1).distance();
    }

    /** The distances between which it is straight, from 0 to its length. */
    public double[] stations() {
        return stations.stream().mapToDouble(Station::distance).toArray();
    }

    /** @param end 0 for its start and 1 for its end */
    public Control control(int end) {
        return controls[end];
    }

    void setControl(int end, Control control) {
        controls[end] = control;
    }

    /** The distance that lies some metres from one of its ends. */
    public double from(int end, double metres) {
        return end == 0 ? metres : length() - metres;
    }

    /** Whether there is room for its crossings and stop lines. */
    boolean isLongEnough() {
        return length() >= Arrays.stream(controls).filter(Control::hasCrossing).count() * (STOP_LINE + 0.1);
    }

    /** In order from its start. */
    public List<Link> links() {
        return stations.stream().map(Station::link).distinct().toList();
    }

    public Link link(double distance) {
        return stations.get(piece(distance)).link();
    }

    /** Of the carriageway. */
    public double height(double distance) {
        int piece = piece(distance);
        return stations.get(piece).z() + share(piece, distance) * (stations.get(piece + 1).z() - stations.get(piece)
                .z());
    }

    public Point point(double distance, double offset) {
        int piece = piece(distance);
        return new Segment(across(stations.get(piece), offset), across(stations.get(piece + 1), offset))
                .at(share(piece, distance));
    }

    /** At a place, with u along the street. */
    public Frame frame(double distance, double offset) {
        int piece = piece(distance);
        Frame along = Frame.along(new Segment(stations.get(piece).point(), stations.get(piece + 1).point()));
        Point origin = point(distance, offset);
        return new Frame(origin.x(), origin.y(), along.cos(), along.sin());
    }

    private static Point across(Station station, double offset) {
        return new Point(station.point().x() + offset * station.left().x(),
                station.point().y() + offset * station.left().y());
    }

    private int piece(double distance) {
        int low = 0;
        int high = stations.size() - 2;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            boolean reached = stations.get(middle).distance() <= distance;
            low = reached ? middle : low;
            high = reached ? high : middle - 1;
        }
        return low;
    }

    private double share(int piece, double distance) {
        double start = stations.get(piece).distance();
        return (distance - start) / (stations.get(piece + 1).distance() - start);
    }
}
