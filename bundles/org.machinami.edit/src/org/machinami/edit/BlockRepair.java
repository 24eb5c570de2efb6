package org.machinami.edit;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Outlines;
import org.machinami.land.BlockMaker;
import org.machinami.model.Blocks;
import org.machinami.model.History;
import org.machinami.model.city.Block;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.Structure;

/** Makes the standing blocks the faces of the standing roads again. A block whose roads are as they were stays. */
final class BlockRepair {
    /** For a block on land that had none. */
    private static final float[] FRESH = {0.5f, 0.1f, 0.1f, 0.5f};

    private BlockRepair() {
    }

    /** @return the year of the new blocks: the one asked for, unless something that they depend on is younger */
    static int run(City city, int earliest) {
        if (city.getBlocks().isEmpty() && city.getLastYear() == 0) {
            return earliest;
        }
        List<Link> standing = History.standing(city.getLinks(), city.getLastYear());
        List<Link> links = standing.stream().filter(link -> !passesAnother(link, standing)).toList();
        Map<Point, Node> nodes = new HashMap<>();
        Map<Set<Node>, Integer> years = new HashMap<>();
        for (Link link : links) {
            List.of(link.getFrom(), link.getTo()).forEach(node -> nodes.put(Places.point(node), node));
            years.put(new HashSet<>(List.of(link.getFrom(), link.getTo())),
                    Math.max(link.getYear(), Math.max(link.getFrom().getYear(), link.getTo().getYear())));
        }
        Map<Set<Node>, Block> gone = new LinkedHashMap<>();
        History.standing(city.getBlocks(), city.getLastYear())
                .forEach(block -> gone.put(block.getRings().stream().flatMap(ring -> ring.getNodes().stream())
                .collect(Collectors.toSet()), block));
        Function<Point, Node> at = point -> Objects.requireNonNull(nodes.get(point));
        List<Outline> fresh = Outlines.faces(links.stream().map(Places::line).toList()).stream()
                .filter(face -> gone.remove(face.sides().stream().map(Segment::from).map(at)
                .collect(Collectors.toSet())) == null).toList();
        int year = IntStream.concat(gone.values().stream().mapToInt(Block::getYear), fresh.stream()
                .flatMap(face -> face.sides().stream())
                .mapToInt(side -> years.getOrDefault(Set.of(at.apply(side.from()), at.apply(side.to())), 0)))
                .reduce(earliest, Math::max);
        gone.values().forEach(block -> block.setRemoved(year));
        for (Outline face : fresh) {
            Block block = BlockMaker.block("eb" + city.getBlocks().size(), face, at);
            block.setYear(year);
            block.setStates(FRESH.clone());
            parent(face, gone.values()).ifPresent(parent -> inherit(block, parent, city.getLastYear()));
            city.getBlocks().add(block);
        }
        return year;
    }

    /** A flyover's deck parts no blocks. */
    private static boolean passesAnother(Link link, List<Link> all) {
        return link.getStructure() != Structure.GROUND && all.stream().anyMatch(other -> !RoadEdits.meet(link, other)
                && !Double.isNaN(Places.line(link).crossing(Places.line(other))));
    }

    /** The one that had most of its land. */
    private static Optional<Block> parent(Outline face, Collection<Block> gone) {
        ToDoubleFunction<Block> shared = block -> face.area() - Outlines.difference(face,
                List.of(new Outline(Blocks.rings(block)))).stream().mapToDouble(Outline::area).sum();
        return gone.stream().max(Comparator.comparingDouble(shared))
                .filter(block -> shared.applyAsDouble(block) > face.area() / 100);
    }

    private static void inherit(Block block, Block parent, int lastYear) {
        block.setParent(parent);
        float[] states = parent.getStates();
        block.setStates(Arrays.copyOfRange(states, Math.min(states.length - FRESH.length,
                (block.getYear() - parent.getYear()) * FRESH.length), states.length));
        Blocks.plan(parent, lastYear).map(EcoreUtil::copy).ifPresent(plan -> {
            plan.setYear(block.getYear());
            block.getPlans().add(plan);
        });
    }
}
