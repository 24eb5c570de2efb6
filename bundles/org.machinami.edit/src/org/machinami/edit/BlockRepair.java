package org.machinami.edit;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.machinami.geometry.Outline;
import org.machinami.geometry.plane.Outlines;
import org.machinami.land.BlockMaker;
import org.machinami.land.FirstStates;
import org.machinami.model.BlockState;
import org.machinami.model.Blocks;
import org.machinami.model.History;
import org.machinami.model.city.Block;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.Ring;
import org.machinami.model.city.Structure;

/** Makes the standing blocks the faces of the standing roads again. A block whose roads are as they were stays. */
final class BlockRepair {
    /** Of a new block's land. A block that had less of it is no parent. */
    private static final double LEAST_INHERITED = 0.01;

    private BlockRepair() {
    }

    /** @return the year of the new blocks: the one asked for, unless something that they depend on is younger */
    static int run(City city, int earliest, FirstStates firstStates) {
        if (city.getBlocks().isEmpty() && city.getLastYear() == 0) {
            return earliest;
        }
        List<Link> standing = History.standing(city.getLinks(), city.getLastYear());
        List<Link> links = standing.stream().filter(link -> !passesAnother(link, standing)).toList();
        Map<Set<Node>, Block> gone = new LinkedHashMap<>();
        History.standing(city.getBlocks(), city.getLastYear()).forEach(block -> gone.put(corners(block), block));
        List<Block> fresh = BlockMaker.enclosedBy(links).stream().filter(block -> gone.remove(corners(block)) == null)
                .toList();
        int year = IntStream.concat(gone.values().stream().mapToInt(Block::getYear), yearsOfSides(fresh, links))
                .reduce(earliest, Math::max);
        gone.values().forEach(block -> block.setRemoved(year));
        for (Block block : fresh) {
            block.setId("eb" + city.getBlocks().size());
            block.setYear(year);
            parent(new Outline(Blocks.rings(block)), gone.values())
                    .ifPresent(parent -> inherit(block, parent, city.getLastYear()));
            city.getBlocks().add(block);
        }
        firstStates.give(city, fresh.stream().filter(block -> block.getParent() == null).toList());
        return year;
    }

    private static Set<Node> corners(Block block) {
        return block.getRings().stream().flatMap(ring -> ring.getNodes().stream()).collect(Collectors.toSet());
    }

    /** When each link round some blocks was there as it is now. */
    private static IntStream yearsOfSides(List<Block> blocks, List<Link> links) {
        Set<List<Node>> sides = new HashSet<>();
        blocks.stream().flatMap(block -> block.getRings().stream()).map(Ring::getNodes).forEach(nodes -> {
            for (int i = 0; i < nodes.size(); i++) {
                sides.add(List.of(nodes.get(i), nodes.get((i + 1) % nodes.size())));
            }
        });
        return links.stream().filter(link -> sides.contains(List.of(link.getFrom(), link.getTo()))
                || sides.contains(List.of(link.getTo(), link.getFrom())))
                .mapToInt(link -> Math.max(link.getYear(), Math.max(link.getFrom().getYear(), link.getTo().getYear())));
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
                .filter(block -> shared.applyAsDouble(block) > LEAST_INHERITED * face.area());
    }

    private static void inherit(Block block, Block parent, int lastYear) {
        block.setParent(parent);
        float[] states = parent.getStates();
        int perYear = BlockState.values().length;
        int first = Math.min(states.length - perYear, (block.getYear() - parent.getYear()) * perYear);
        block.setStates(Arrays.copyOfRange(states, first, states.length));
        Blocks.plan(parent, lastYear).map(EcoreUtil::copy).ifPresent(plan -> {
            plan.setYear(block.getYear());
            block.getPlans().add(plan);
        });
    }
}
