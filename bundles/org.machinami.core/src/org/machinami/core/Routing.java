package org.machinami.core;

/**
 * Finds the way of a person or a vehicle. Contributed through {@code org.machinami.core.routings}. One instance serves
 * all threads, so what a search needs belongs to its {@link Router}.
 */
public interface Routing {
    /** For one thread and one graph. */
    @FunctionalInterface
    interface Router {
        /**
         * The same journey must give the same route, whatever was asked before.
         *
         * @return the nodes from the source to the sink, each linked to the next; none if the sink cannot be reached
         */
        int[] route(Journey journey);
    }

    Router newRouter();
}
