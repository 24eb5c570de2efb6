package org.machinami.core;

/**
 * The navigation graph as one traveller sees it. Plugins use it and do not implement it. The source and the sink are
 * nodes of their own, and no other building is a node here, so every link is one that the traveller may take.
 */
public interface Journey {
    /** What a node is. */
    enum Type {
        /** The end of a street's lanes in one direction. A link to it is a turn and the whole of that street. */
        LANE,
        /** A corner, or a place on a pavement or a verge. */
        PAVEMENT,
        /** An end of a crossing. */
        CROSSING,
        /** The door of a building. */
        DOOR,
        /** A place on a road where a trip starts or ends. */
        KERB
    }

    /** The nodes are numbered from 0 up to this. */
    int size();

    int source();

    int sink();

    boolean isByCar();

    double x(int node);

    double y(int node);

    Type type(int node);

    /** Of its building, or of its road. */
    double rank(int node);

    /** How many links leave a node. */
    int degree(int node);

    /** @param link from 0 up to the node's degree */
    int neighbour(int node, int link);

    /** What a link takes in empty streets, with the usual wait at its signal or stop line. */
    double seconds(int node, int link);

    /** Metres a second. No link brings the traveller nearer to the sink any faster. */
    double topSpeed();

    /** The probability of taking the second best link, for strategies that make mistakes. */
    double secondBest();

    /** The traveller's own. */
    long seed();
}
