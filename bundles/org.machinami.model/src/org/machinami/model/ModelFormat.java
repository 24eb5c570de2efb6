package org.machinami.model;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.util.Map;
import java.util.stream.IntStream;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.machinami.model.city.Block;
import org.machinami.model.city.BlockPlan;
import org.machinami.model.city.City;
import org.machinami.model.city.Figure;
import org.machinami.model.city.Terrain;

/** The {@code .citymodel} file: self-contained XMI with a format version. */
public final class ModelFormat {
    public static final String EXTENSION = ".citymodel";
    public static final int VERSION = 2;

    private ModelFormat() {
    }

    /** Writes the city. Equal cities give equal bytes. */
    public static void write(City city, OutputStream out) throws IOException {
        city.setFormatVersion(VERSION);
        Resource resource = city.eResource();
        if (resource == null) {
            resource = new XMIResourceImpl(URI.createURI("city" + EXTENSION));
            resource.getContents().add(city);
        }
        resource.save(out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_LINE_DELIMITER, "\n"));
    }

    /**
     * Reads a city of this format or an older one, whose required parts are all there; anything else is a
     * {@link ModelFormatException}.
     */
    public static City read(Reader xml) throws IOException {
        City city = ModelReader.read(xml);
        checkRasters(city.getTerrain());
        for (Block block : city.getBlocks()) {
            checkStates(block);
            for (BlockPlan plan : block.getPlans()) {
                require(isFinite(plan.getGenes(), Gene.values().length), "Block " + block.getId()
                        + " has a plan that lacks its seven 'genes'");
            }
        }
        for (Figure figure : city.getFigures()) {
            require(figure.getColours().length > 0 && isFinite(figure.getTriangles(), 9 * figure.getColours().length),
                    "Figure " + figure.getId() + " lacks nine numbers in 'triangles' for each of its 'colours'");
        }
        return city;
    }

    private static void checkRasters(Terrain terrain) throws ModelFormatException {
        long cells = (long) terrain.getColumns() * terrain.getRows();
        if (terrain.getColumns() < 1 || terrain.getRows() < 1 || terrain.getCellSize() <= 0
                || terrain.getHeights().length != cells) {
            throw ModelFormatException.damaged("the terrain has " + terrain.getHeights().length + " heights for "
                    + terrain.getColumns() + " x " + terrain.getRows() + " cells of " + terrain.getCellSize() + " m",
                    0, 0);
        }
    }

    private static void checkStates(Block block) throws ModelFormatException {
        float[] states = block.getStates();
        int years = Math.max(1, states.length / BlockState.values().length);
        require(isFinite(states, years * BlockState.values().length),
                "Block " + block.getId() + " lacks four numbers for each year in its 'states'");
    }

    private static boolean isFinite(float[] values, int count) {
        return values.length == count && IntStream.range(0, count).allMatch(i -> Float.isFinite(values[i]));
    }

    private static void require(boolean holds, String cause) throws ModelFormatException {
        if (!holds) {
            throw ModelFormatException.damaged(cause, 0, 0);
        }
    }
}
