package org.machinami.traffic.files;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

import org.machinami.core.io.ExportFolder;
import org.machinami.text.Json;
import org.machinami.text.Xml;
import org.machinami.traffic.demand.Trip;
import org.machinami.traffic.motion.Idm;
import org.machinami.traffic.motion.Simulation;
import org.machinami.traffic.network.Network;
import org.machinami.traffic.network.Turn;
import org.machinami.traffic.network.VehicleKind;
import org.machinami.traffic.routing.Itinerary;

/** A network and the vehicles' routes on it, with a configuration for each of netconvert and sumo. */
public final class SumoFiles {
    /** Metres a second. A vehicle here is gone half a metre before it would stand, at about this speed. */
    private static final double ARRIVAL_SPEED = 1.5;

    private SumoFiles() {
    }

    /** @param plans in the order of their departures */
    public static void write(Network network, List<Itinerary> plans, double seconds, ExportFolder folder) {
        new SumoNetwork(network).write(folder);
        Xml.save(folder, "city.rou.xml", xml -> {
            xml.open("routes");
            for (VehicleKind kind : VehicleKind.values()) {
                xml.empty("vType", "id", kind.label(), "length", kind.length(), "width", kind.width(), "carFollowModel",
                        "IDM", "accel", Idm.ACCELERATION, "decel", Idm.BRAKING, "tau", Idm.HEADWAY, "minGap", Idm.GAP);
            }
            for (Itinerary plan : plans) {
                if (plan instanceof Itinerary.Drive drive) {
                    vehicle(xml, drive);
                }
            }
            xml.close();
        });
        Xml.save(folder, "city.sumocfg",
                xml -> xml.open("configuration").empty("net-file", "value", "city.net.xml")
                        .empty("route-files", "value", "city.rou.xml")
                        .empty("end", "value", Json.rounded(seconds, 1)).empty("step-length", "value", Simulation.STEP)
                        .empty("xml-validation", "value", "never").close());
    }

    /** SUMO places a vehicle by its front. */
    private static void vehicle(Xml xml, Itinerary.Drive drive) throws XMLStreamException {
        Trip trip = drive.trip();
        double half = trip.vehicle().length() / 2;
        xml.open("vehicle", "id", trip.name(), "type", trip.vehicle().label(), "depart",
                Json.rounded(trip.departure(), 1), "departLane", drive.first().index(),
                "departPos", Json.rounded(drive.start() + half, 2), "departSpeed", 0, "arrivalPos",
                Json.rounded(drive.end() + half, 2), "arrivalSpeed", ARRIVAL_SPEED, "speedFactor", trip.pace());
        xml.empty("route", "edges", Stream.concat(Stream.of(drive.first()), drive.turns().stream().map(Turn::to))
                .map(lane -> SumoNetwork.edge(lane.approach())).collect(Collectors.joining(" ")));
        xml.close();
    }
}
