package org.machinami.roads.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.lsystem.Properties;
import org.machinami.lsystem.engine.Signed;
import org.machinami.model.city.Terrain;

/**
 * Keeps the priced moves of a terrain for as long as that lives. Pricing is most of a route search, and the result is
 * the
 * same for every symbol and every run that has the same cost formula and limits.
 */
final class PriceLists {
    /** What depends only on the terrain, the zones and the leg. */
    private static final Set<String> STEADY = Set.of("x", "y", "cellSize", "ground", "water", "edgeDistance",
            "hillside", "uphill", "heading", "bridge", "tunnel", "span", "grade");
    private static final int KEPT = 3;
    /** By the identity of a terrain's heights. */
    private static final Map<float[], Map<List<Object>,
            AtomicReferenceArray<Moves.@Nullable Priced>>> LISTS = new WeakHashMap<>();

    private PriceLists() {
    }

    /** By cell; null where none has been priced yet. */
    static synchronized AtomicReferenceArray<Moves.@Nullable Priced> of(Terrain terrain, Profile profile,
            Properties properties) {
        int cells = terrain.getHeights().length;
        Optional<String> formula = properties instanceof Signed signed ? signed.signature(RoadWords.COST, STEADY)
                : Optional.empty();
        if (formula.isEmpty()) {
            return new AtomicReferenceArray<>(cells);
        }
        Map<List<Object>, AtomicReferenceArray<Moves.@Nullable Priced>> lists = LISTS.computeIfAbsent(
                terrain.getHeights(), heights -> new LinkedHashMap<>(2 * KEPT, 1, true));
        AtomicReferenceArray<Moves.@Nullable Priced> list = lists.computeIfAbsent(List.of(formula.get(),
                terrain.getWater(), terrain.getColumns(), terrain.getCellSize(), terrain.getWest(), terrain.getSouth(),
                        profile.zoning().boundary().toString(), profile.zoning().noBuild().toString(),
                                profile.maxGrade(), profile.cutAndFill(), profile.maxBridge(), profile.maxTunnel()),
                                        key -> new AtomicReferenceArray<>(cells));
        if (lists.size() > KEPT) {
            lists.remove(lists.keySet().iterator().next());
        }
        return list;
    }
}
