package org.machinami.traffic.routing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

import org.machinami.core.Journey;
import org.machinami.core.Routing;

/**
 * Matsunaga and Kato's rule, from their section 3.3: take the link with the smallest angle to the sink, never the one
 * back, and sometimes the second smallest. That can end in a dead end or go round a block for ever. So who cannot go
 * on, or would come to a node again, asks the way, and follows the quickest route until nearer to the sink than ever
 * before. Each time that gains ground, so every sink that can be reached is reached.
 */
public final class SenseOfDirection implements Routing {
    @Override
    public Router newRouter() {
        Search search = new Search();
        return journey -> route(journey, search);
    }

    private static int[] route(Journey journey, Search search) {
        SplittableRandom random = new SplittableRandom(journey.seed());
        List<Integer> route = new ArrayList<>(List.of(journey.source()));
        Set<Integer> visited = new HashSet<>(route);
        double nearest = Search.remaining(journey, journey.source());
        for (int node = journey.source(); node != journey.sink(); node = route.get(route.size() - 1)) {
            int next = next(journey, node, route.size() > 1 ? route.get(route.size() - 2) : -1,
                    random.nextDouble() < journey.secondBest());
            int[] way = next < 0 || visited.contains(next) ? search.from(journey, node) : new int[] {node, next};
            if (way.length == 0) {
                // A wrong turn may lead where there is no way back from.
                return search.from(journey, journey.source());
            }
            double record = nearest;
            for (int i = 1; i < way.length && nearest == record; i++) {
                route.add(way[i]);
                visited.add(way[i]);
                nearest = Math.min(nearest, Search.remaining(journey, way[i]));
            }
        }
        return route.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The paper's next node; -1 if there is only the way back. Nobody passes the sink itself. */
    static int next(Journey journey, int node, int back, boolean secondBest) {
        double east = journey.x(journey.sink()) - journey.x(node);
        double north = journey.y(journey.sink()) - journey.y(node);
        int[] best = {-1, -1};
        double[] cosines = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int link = 0; link < journey.degree(node); link++) {
            int next = journey.neighbour(node, link);
            if (next == journey.sink()) {
                return next;
            }
            double dx = journey.x(next) - journey.x(node);
            double dy = journey.y(next) - journey.y(node);
            // Times the distance to the sink, which is the same for all.
            double cosine = (dx * east + dy * north) / Math.sqrt(dx * dx + dy * dy + 1e-12);
            if (next != back && cosine > cosines[1]) {
                int place = cosine > cosines[0] ? 0 : 1;
                best[1] = best[0];
                cosines[1] = cosines[0];
                best[place] = next;
                cosines[place] = cosine;
            }
        }
        return secondBest && best[1] >= 0 ? best[1] : best[0];
    }
}
