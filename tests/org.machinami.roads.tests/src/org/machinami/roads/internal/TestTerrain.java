package org.machinami.roads.internal;

import java.util.List;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.Parameter;
import org.machinami.model.city.Terrain;

/** The generator "given", contributed as a stranger's would be: it hands over the terrain that a test has made. */
public final class TestTerrain implements Generator {
    static final ThreadLocal<Terrain> NEXT = new ThreadLocal<>();

    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public void generate(GenerationContext context) {
        context.city().setTerrain(NEXT.get());
    }
}
