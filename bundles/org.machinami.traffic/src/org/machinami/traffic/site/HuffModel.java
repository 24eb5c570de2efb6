package org.machinami.traffic.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.machinami.core.InputException;
import org.machinami.core.Progress;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.model.History;
import org.machinami.model.city.Building;
import org.machinami.model.city.Demand;
import org.machinami.model.city.Lot;
import org.machinami.traffic.Town;
import org.machinami.traffic.demand.PurposeTrips;
import org.machinami.traffic.demand.Scenario;
import org.machinami.traffic.network.Place;

/**
 * Ranks lots by the visits that a new building could expect there. This is Huff's model, with the same chances by which
 * trips are drawn: each origin gives it the share that its pull has among all destinations. Places that lie together
 * are taken as one.
 */
public final class HuffModel {
    /** The side of the squares in which places are merged is the town's over this, but at least so many metres. */
    private static final int SQUARES = 48;
    private static final double LEAST_SIDE = 25;

    private final Town town;
    private final Proposal proposal;
    private final double side;
    private final List<Market> markets = new ArrayList<>();

    private record Lump(Point point, int part, double weight) {
    }

    /**
     * One purpose by one means.
     *
     * @param origins whose weights are trips
     * @param competition the pull of all destinations on each origin
     * @param weight of the new building
     */
    private record Market(PurposeTrips errands, List<Lump> origins, double[] competition, double weight) {
        double visits(Place place, int replaced) {
            double lost = replaced < 0 ? 0 : errands.destinations()[replaced];
            int part = place.part(errands.byCar());
            double visits = 0;
            for (int i = 0; i < competition.length; i++) {
                Lump origin = origins.get(i);
                double pull = errands.pull(origin.point(), place.point());
                visits += origin.part() != part ? 0
                        : origin.weight() * weight * pull / (Math.max(0, competition[i] - lost * pull) + weight * pull);
            }
            return visits;
        }
    }

    private HuffModel(Town town, Proposal proposal, Scenario scenario) {
        this.town = town;
        this.proposal = proposal;
        DoubleSummaryStatistics xs = town.places().stream().mapToDouble(place -> place.point().x()).summaryStatistics();
        DoubleSummaryStatistics ys = town.places().stream().mapToDouble(place -> place.point().y()).summaryStatistics();
        side = Math.max(LEAST_SIDE, Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()) / SQUARES);
        Demand demand = town.city().getDemand();
        // The new building may be the first that some purpose can end at.
        List<Place> places = Stream
                .concat(town.places().stream(),
                        town.places().stream().filter(place -> place.part(false) >= 0 && place.part(true) >= 0).limit(1)
                                .map(place -> place.rebuilt(place.element(), proposal.type(), Double.MIN_NORMAL)))
                .toList();
        for (boolean byCar : new boolean[] {false, true}) {
            List<PurposeTrips> all = PurposeTrips.of(demand, places, byCar);
            double total = all.stream().flatMapToDouble(errands -> Arrays.stream(errands.rates(scenario))).sum();
            for (PurposeTrips errands : all) {
                double weight = proposal.rank()
                        * PurposeTrips.weight(demand, errands.purpose().getDestinations(), proposal.type());
                double trips = scenario.count(byCar) * Arrays.stream(errands.rates(scenario)).sum() / total;
                if (weight > 0 && trips > 0) {
                    markets.add(market(errands, trips, weight));
                }
            }
        }
    }

    /** The lots that are large enough, can be reached and hold no such building yet, the best first. */
    public static List<Site> rank(Town town, Proposal proposal, Scenario scenario, Progress progress) {
        HuffModel custom = new HuffModel(town, proposal, scenario);
        if (custom.markets.isEmpty()) {
            throw new InputException("no-site", town.source(), "at this hour no trip ends at a " + proposal.type()
                    + "; choose another hour, or name the type under 'to' in the traffic table");
        }
        Map<Lot, Integer> built = new HashMap<>();
        IntStream.range(0, town.places().size()).forEach(i -> {
            if (town.places().get(i).element() instanceof Building building) {
                built.put(building.getLot(), i);
            }
        });
        List<Lot> lots = History.standing(town.city().getLots(), town.city().getLastYear()).stream()
                .filter(lot -> new Outline(lot.getOutline()).area() >= proposal.footprint()).toList();
        List<Site> sites = new ArrayList<>();
        for (int i = 0; i < lots.size(); i++) {
            progress.report("lots", (double) i / lots.size());
            custom.site(lots.get(i), built.getOrDefault(lots.get(i), -1)).ifPresent(sites::add);
        }
        if (sites.isEmpty()) {
            throw new InputException("no-site", town.source(),
                    "no lot on a street has the " + Math.round(proposal.footprint()) + " m2 that this "
                            + proposal.type() + " covers; give a smaller floor area");
        }
        sites.sort(Comparator.comparingDouble(site -> -site.custom()));
        return sites;
    }

    private Optional<Site> site(Lot lot, int replaced) {
        return (replaced < 0 ? town.addresses().of(lot) : Optional.of(town.places().get(replaced)))
                .filter(place -> place.door().isPresent() && !place.type().equals(proposal.type()))
                .map(place -> new Site(lot, place.rebuilt(lot, proposal.type(), proposal.rank()), replaced,
                        markets.stream().mapToDouble(market -> market.visits(place, replaced)).sum()));
    }

    private Market market(PurposeTrips errands, double trips, double weight) {
        List<Lump> origins = lumps(errands.origins(), trips / Arrays.stream(errands.origins()).sum(), errands.byCar());
        List<Lump> rivals = lumps(errands.destinations(), 1, errands.byCar());
        return new Market(errands, origins,
                origins.stream().mapToDouble(origin -> rivals.stream().filter(rival -> rival.part() == origin.part())
                        .mapToDouble(rival -> rival.weight() * errands.pull(origin.point(), rival.point())).sum())
                        .toArray(),
                weight);
    }

    private List<Lump> lumps(double[] weights, double scale, boolean byCar) {
        Map<List<Object>, Lump> lumps = new LinkedHashMap<>();
        for (int i = 0; i < town.places().size(); i++) {
            Place place = town.places().get(i);
            if (weights[i] > 0) {
                lumps.merge(
                        List.of(Math.floor(place.point().x() / side), Math
                                .floor(place.point().y() / side), place.part(byCar)),
                        new Lump(place.point(), place.part(byCar), weights[i] * scale),
                        (one, other) -> new Lump(
                                new Segment(one.point(), other.point())
                                        .at(other.weight() / (one.weight() + other.weight())),
                                one.part(), one.weight() + other.weight()));
            }
        }
        return List.copyOf(lumps.values());
    }
}
