package org.machinami.scene;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

import org.machinami.geometry.plane.Frame;
import org.machinami.lsystem.Seeds;
import org.machinami.scene.internal.Signals;
import org.machinami.scene.internal.Skeleton;
import org.machinami.scene.internal.VehicleShape;
import org.machinami.streets.Street;

/** What moves in a scene at one moment, all as instances: people, vehicles, and the lamps of signals. */
public final class Actors {
    /** The poses of a double stride, and its metres. */
    private static final int POSES = 16;
    private static final double STRIDE = 1.45;
    /** Vehicles are tilted in steps of this grade. */
    private static final double TILT = 0.02;
    private static final int[] SHIRTS = {0xF0F0EC, 0xC8362E, 0x2E5FA8, 0x3A3D45, 0xE5B437, 0x4B8A5A, 0xD98AA5,
            0x86B5D8};
    private static final int[] TROUSERS = {0x2B3550, 0x232326, 0x6B6F75, 0xA8946E, 0x3F5878};
    private static final int[] PAINTS = {0xF2F2F0, 0xF2F2F0, 0xB9BDC1, 0x2A2C30, 0xB22A25, 0x27508F, 0x6C7076,
            0xD9C486};
    private static final List<Map<Skeleton.Cover, Shape>> PEOPLE = IntStream.rangeClosed(0, POSES)
            .mapToObj(i -> Skeleton.pose(2 * Math.PI * i / POSES, i < POSES ? 1 : 0)).toList();
    private static final Map<List<Object>, VehicleShape> VEHICLES = new ConcurrentHashMap<>();
    private static final Vector TRUE_SIZE = new Vector(1, 1, 1);

    private final Shape shape = new Shape("traffic");

    public Shape shape() {
        return shape;
    }

    /**
     * @param walked metres, which give the phase of its stride; NaN while it stands
     * @param seed decides its height and its clothes
     */
    public void person(Frame frame, double z, double walked, long seed) {
        double size = 0.9 + 0.17 * Seeds.uniform(Seeds.split(seed, 10));
        int pose = Double.isNaN(walked) ? POSES : Math.floorMod((int) (walked / size / STRIDE * POSES), POSES);
        PEOPLE.get(pose).forEach((cover, part) -> shape.add(part,
                new Instance(frame, z, TRUE_SIZE.times(size), tint(cover, seed), Mesh.NO_OWNER)));
    }

    private static int tint(Skeleton.Cover cover, long seed) {
        if (cover == Skeleton.Cover.SKIN) {
            return Instance.UNTINTED;
        }
        return pick(cover == Skeleton.Cover.SHIRT ? SHIRTS : TROUSERS, Seeds.split(seed, 11 + cover.ordinal()));
    }

    /** @param kind mini, saloon, van or truck */
    public void vehicle(String kind, double length, double width, Frame frame, double z, double grade, long seed) {
        double tilt = TILT * Math.max(-15, Math.min(15, Math.round(grade / TILT)));
        VehicleShape work = VEHICLES.computeIfAbsent(List.of(kind, length, width, tilt),
                key -> VehicleShape.of(kind, length, width, tilt));
        shape.add(work.paint(), new Instance(frame, z, TRUE_SIZE, pick(PAINTS, Seeds.split(seed, 10)), Mesh.NO_OWNER));
        shape.add(work.trim(), new Instance(frame, z, TRUE_SIZE, Instance.UNTINTED, Mesh.NO_OWNER));
    }

    /**
     * Lights the signal at one end of a street.
     *
     * @param lamp 0 for green, 1 for amber and 2 for red
     */
    public void signal(Street street, int end, boolean driveOnLeft, int lamp) {
        double at = street.from(end, Street.RECTANGLE);
        shape.add(Signals.lamps(driveOnLeft, lamp), new Instance(Signals.footing(street, end, driveOnLeft),
                street.height(at), TRUE_SIZE, Instance.UNTINTED, Mesh.NO_OWNER));
    }

    private static int pick(int[] colours, long seed) {
        return colours[(int) (Seeds.uniform(seed) * colours.length)];
    }
}
