package org.machinami.roads.internal;

import java.lang.ref.SoftReference;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.lsystem.Properties;
import org.machinami.lsystem.engine.Signed;
import org.machinami.model.city.Terrain;

/**
 * Keeps the priced moves of the last few terrains, as long as there is memory. Pricing is most of a route search, and
 * the result is the same for every symbol and every run that has the same ground, cost formula and limits.
 */
final class MoveCostCache {
    /** What depends only on the terrain, the zones and the leg. */
    private static final Set<String> STEADY = Set.of("x", "y", "cellSize", "ground", "water", "edgeDistance",
            "hillside", "uphill", "heading", "bridge", "tunnel", "span", "grade");
    private static final int KEPT = 4;
    /** The one that was used last is at the end. */
    private static final List<SoftReference<Entry>> LISTS = new ArrayList<>();

    private record Entry(List<Object> key, AtomicReferenceArray<MoveCosts.@Nullable Priced> list) {
    }

    private MoveCostCache() {
    }

    /** By cell; null where none has been priced yet. */
    static synchronized AtomicReferenceArray<MoveCosts.@Nullable Priced> of(Terrain terrain, Profile profile,
            Properties properties) {
        int cells = terrain.getHeights().length;
        Optional<String> formula = properties instanceof Signed signed ? signed.signature(RoadWords.COST, STEADY)
                : Optional.empty();
        if (formula.isEmpty()) {
            return new AtomicReferenceArray<>(cells);
        }
        List<Object> key = List.of(formula.get(), terrain.getWater(), terrain.getColumns(), terrain.getCellSize(),
                terrain.getWest(), terrain.getSouth(), profile.zoning().boundary().toString(),
                profile.zoning().noBuild().toString(), profile.maxGrade(), profile.cutAndFill(), profile.maxBridge(),
                profile.maxTunnel(), FloatBuffer.wrap(terrain.getHeights()));
        Entry entry = LISTS.stream().flatMap(kept -> Optional.ofNullable(kept.get()).stream())
                .filter(kept -> kept.key().equals(key)).findFirst()
                .orElseGet(() -> new Entry(key, new AtomicReferenceArray<>(cells)));
        LISTS.removeIf(kept -> kept.refersTo(entry));
        LISTS.add(new SoftReference<>(entry));
        if (LISTS.size() > KEPT) {
            LISTS.remove(0);
        }
        return entry.list();
    }
}
