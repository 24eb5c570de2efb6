package org.machinami.land;

import java.util.function.Function;
import java.util.stream.IntStream;

import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.model.city.Block;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Node;
import org.machinami.model.city.Ring;

/** Turns faces of the road graph into blocks. */
public final class BlockMaker {
    private BlockMaker() {
    }

    /**
     * It has no states yet.
     *
     * @param nodes gives the node at each corner
     */
    public static Block block(String id, Outline face, Function<Point, Node> nodes) {
        Block block = CityFactory.eINSTANCE.createBlock();
        block.setId(id);
        for (double[] corners : face.rings()) {
            Ring ring = CityFactory.eINSTANCE.createRing();
            IntStream.range(0, corners.length / 2)
                    .forEach(i -> ring.getNodes().add(nodes.apply(new Point(corners[2 * i], corners[2 * i + 1]))));
            block.getRings().add(ring);
        }
        return block;
    }
}
