package org.machinami.traffic.routing;

import org.machinami.core.Routing;

/** The route that takes least time in empty streets. */
public final class ShortestTime implements Routing {
    @Override
    public Router newRouter() {
        Search search = new Search();
        return journey -> search.from(journey, journey.source());
    }
}
